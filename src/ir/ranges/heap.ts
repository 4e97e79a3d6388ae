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
  type Known,
  type Place,
  type State,
} from './values.js';

const places = new WeakMap<object, readonly [Place, Place]>();

/** The newest object's place, then that of the older ones. */
function placesOf(slot: object): readonly [Place, Place] {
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
  return mapRanges(current(known, state.learnt), withoutLinks);
}

function isNewest(object: Known): boolean {
  return object.kind === 'reference' && object.newest;
}

export function load(state: State, object: Known, slot: object): Known {
  const [newest, older] = placesOf(slot).map((place) => state.heap.get(place));
  if (isNewest(object) && newest) {
    if (newest.kind === 'number' && newest.equals) newest.equals.identity.slot = slot;
    return newest;
  }
  const all = newest ? join(older, newest) : older;
  return all ? anonymous(state, all) : UNKNOWN;
}

export function store(state: State, object: Known, slot: object, value: Known): void {
  const [newest, older] = placesOf(slot);
  const heap = new Map(state.heap);
  const before = heap.get(newest);
  if (isNewest(object)) heap.set(newest, identified(value));
  else {
    if (before) heap.set(newest, identified(anonymous(state, join(before, value))));
    heap.set(older, anonymous(state, join(heap.get(older), value)));
  }
  state.heap = heap;
}

/** After new objects of some types are made, references to earlier ones are no longer the newest. */
export function ageVariables(state: State, isRemade: (type: ObjectType) => boolean): void {
  for (const [variable, known] of state.variables)
    state.variables.set(variable, aged(known, isRemade));
}

/** Makes a new object the newest of its type. A slot without a value is stored before it is read. */
export function create(
  state: State,
  type: ObjectType,
  values: ReadonlyMap<object, Known | undefined>,
): void {
  if (!hasSlots(type)) return;
  const isRemade = (other: ObjectType): boolean => other === type;
  const heap = new Map([...state.heap].map(([place, known]) => [place, aged(known, isRemade)]));
  for (const [slot, value] of values) {
    const [newest, older] = placesOf(slot);
    const before = heap.get(newest);
    if (before) heap.set(older, anonymous(state, join(heap.get(older), before)));
    heap.set(newest, value ? identified(aged(value, isRemade)) : UNKNOWN);
  }
  state.heap = heap;
  ageVariables(state, isRemade);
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
  state.heap = new Map([
    ...state.heap,
    ...placesIn(type).map((place) => [place, UNKNOWN] as const),
  ]);
}
