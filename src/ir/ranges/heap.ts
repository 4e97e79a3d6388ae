/** Reading and writing what is known of objects in memory. */
import { referencesIn, type ArrayType, type ObjectType, type Type } from '../types.js';
import { withoutLinks } from './range.js';
import {
  UNKNOWN,
  aged,
  current,
  identified,
  join,
  mapRanges,
  withoutIdentities,
  type Focus,
  type Known,
  type Place,
  type State,
} from './values.js';

const places = new WeakMap<object, readonly [Place, Place]>();

/** The newest object's place, then that of the older ones. */
export function placesOf(slot: object): readonly [Place, Place] {
  let pair = places.get(slot);
  if (pair === undefined)
    places.set(
      slot,
      (pair = [
        { slot, isNewest: true },
        { slot, isNewest: false },
      ]),
    );
  return pair;
}

const elementSlots = new WeakMap<ArrayType, object>();

/** A field is its own slot, and a resizable array's type is the slot of its length. */
export function elementSlot(type: ArrayType): object | undefined {
  if (type.element.kind === 'number' || type.element.kind === 'boolean') return undefined;
  const slot = elementSlots.get(type) ?? {};
  elementSlots.set(type, slot);
  return slot;
}

/** Whether objects of the type have slots that a store can replace. */
export function hasSlots(type: ObjectType): boolean {
  return type.kind === 'record' || type.resizable;
}

const leadingToSlots = new WeakMap<Type, boolean>();

export function leadsToSlots(type: Type): boolean {
  const leads = leadingToSlots.get(type) ?? [...referencesIn(type)].some(hasSlots);
  leadingToSlots.set(type, leads);
  return leads;
}

/** A place that stands for many values must not say that they are one and the same. */
export function anonymous(state: State, known: Known): Known {
  return withoutIdentities(mapRanges(current(known, state.learnt), withoutLinks));
}

function isNewest(object: Known): boolean {
  return object.kind === 'reference' && object.newest;
}

function inEvery(state: State, slot: object): (Known | undefined)[] {
  return placesOf(slot).map((place) => state.heap.get(place));
}

function setFocus(state: State, slot: object, focus: Focus): void {
  state.focus = new Map(state.focus).set(slot, focus);
}

export function loseFocus(state: State, slots: Iterable<object>): void {
  const focus = new Map(state.focus);
  for (const slot of slots) focus.delete(slot);
  if (focus.size < (state.focus?.size ?? 0)) state.focus = focus;
}

function ownerOf(object: Known): object | undefined {
  return object.kind === 'reference' ? object.identity : undefined;
}

/** Two reads of one object's slot give the same value, so that a test of the first tells of both. */
function focused(state: State, owner: object, slot: object, known: Known): Known {
  if (known.kind !== 'number' && known.kind !== 'reference') return known;
  const focus = state.focus?.get(slot);
  const earlier = focus?.owner === owner ? focus.value : undefined;
  if (earlier?.kind === 'number') return earlier;
  const value =
    known.kind === 'number'
      ? identified(known)
      : { ...known, identity: (earlier && ownerOf(earlier)) ?? known.identity ?? {} };
  if (!earlier) setFocus(state, slot, { owner, value, others: inEvery(state, slot) });
  return value;
}

export function load(state: State, object: Known, slot: object): Known {
  const [newest, older] = inEvery(state, slot);
  const owner = ownerOf(object);
  const own = isNewest(object) ? newest : undefined;
  const all = own ?? (newest ? join(older, newest) : older);
  let known = own ?? (all ? anonymous(state, all) : UNKNOWN);
  if (owner && own?.kind !== 'number') known = focused(state, owner, slot, known);
  if (known.kind === 'number' && known.equals) known.equals.identity.slot = slot;
  return known;
}

/** A store that may reach any object of the type. */
function storeInAny(state: State, slot: object, others: Focus['others'], value: Known): void {
  const [newest, older] = placesOf(slot);
  const heap = state.heap.copy();
  if (others[0]) heap.set(newest, identified(anonymous(state, join(others[0], value))));
  state.heap = heap.set(older, anonymous(state, join(others[1], value)));
}

export function store(state: State, object: Known, slot: object, value: Known): void {
  const owner = ownerOf(object);
  const focus = state.focus?.get(slot);
  if (focus) loseFocus(state, [slot]);
  if (isNewest(object)) {
    state.heap = state.heap.copy().set(placesOf(slot)[0], identified(value));
    return;
  }
  if (!owner || value.kind !== 'number')
    return storeInAny(state, slot, inEvery(state, slot), value);
  // A second store to one object replaces the first, as when a list is pushed to and then trimmed.
  const others = focus?.owner === owner ? focus.others : inEvery(state, slot);
  storeInAny(state, slot, others, current(value, state.learnt));
  setFocus(state, slot, { owner, value: identified(value), others });
}

/** Lets the heap gain from what a test has just shown of a number that is in focus. */
export function narrowToFocus(state: State, before: State): void {
  for (const [slot, { value, others }] of state.focus ?? []) {
    const identity = value.kind === 'number' && value.equals?.identity;
    const isStored = inEvery(state, slot).some((known, i) => known !== others[i]);
    if (isStored && identity && state.learnt.get(identity) !== before.learnt.get(identity))
      storeInAny(state, slot, others, current(value, state.learnt));
  }
}

/** After new objects of some types are made, references to earlier ones are no longer the newest. */
export function ageVariables(state: State, isRemade: (type: ObjectType) => boolean): void {
  state.variables.update((known) => aged(known, isRemade));
}

/**
 * Makes a new object the newest of its type. A slot without a value is stored before it is read.
 * `made` gathers the types of a whole analysis: the first object of each has none to age.
 */
export function create(
  state: State,
  type: ObjectType,
  values: ReadonlyMap<object, Known | undefined>,
  made: Set<ObjectType>,
): void {
  if (!hasSlots(type)) return;
  const isRemade = (other: ObjectType): boolean => other === type;
  const heap = state.heap.copy();
  if (made.has(type)) {
    heap.update((known) => aged(known, isRemade));
    ageVariables(state, isRemade);
  }
  made.add(type);
  for (const [slot, value] of values) {
    const [newest, older] = placesOf(slot);
    const before = heap.get(newest);
    if (before) heap.set(older, anonymous(state, join(heap.get(older), before)));
    heap.set(newest, value ? identified(aged(value, isRemade)) : UNKNOWN);
  }
  state.heap = heap;
  if (state.focus) loseFocus(state, values.keys());
}

export function placesIn(type: ObjectType): Place[] {
  const slots =
    type.kind === 'record'
      ? [...type.fields.values()]
      : [type.resizable && type, elementSlot(type)];
  return slots.flatMap((slot) => (slot ? placesOf(slot) : []));
}

/** Gives up on the slots of a type: they may hold anything. */
export function forget(state: State, type: ObjectType): void {
  const heap = state.heap.copy();
  for (const place of placesIn(type)) heap.set(place, UNKNOWN);
  state.heap = heap;
}
