/** The part of memory that each function, with all that it calls, can read or change. */
import type { Func, Loop, Statement } from '../nodes.js';
import { isReference, type ObjectType, type Type } from '../types.js';
import { eachExpression, eachStatement } from '../walk.js';
import type { Node } from '../facts.js';
import { hasSlots, placesIn } from './heap.js';
import type { Place } from './values.js';

export interface Footprint {
  readonly places: ReadonlySet<Place>;
  /** The types with slots of which it can make new objects. */
  readonly made: ReadonlySet<ObjectType>;
  /** The slots that it can store into, or make more of. */
  readonly changed: ReadonlySet<object>;
  readonly allocates: boolean;
  /** The most statements and expressions that one call runs; infinite if it has a loop. */
  readonly steps: number;
}

function objectTypeIn(node: Node): Type | undefined {
  if (node.kind === 'allocate') return node.variable.type;
  return 'array' in node ? node.array.type : 'object' in node ? node.object.type : undefined;
}

function slotsChangedBy(node: Node, type: ObjectType): object[] {
  if (node.kind === 'allocate') return placesIn(type).map(({ slot }) => slot);
  if (node.kind === 'store') return [node.field];
  const appends = node.kind === 'storeElement' && node.appends;
  return appends || node.kind === 'push' || node.kind === 'shrink' ? [type] : [];
}

/** The functions of a cycle have one footprint, to which their calls of each other add only steps. */
const OF_REENTRY: Footprint = {
  places: new Set(),
  made: new Set(),
  changed: new Set(),
  allocates: false,
  steps: Infinity,
};

export class Footprints {
  private readonly known = new Map<Func | Loop, Footprint>();

  of(func: Func): Footprint {
    const known = this.known.get(func);
    if (known) return known;
    const group = func.cycle ?? [func];
    for (const member of group) this.known.set(member, OF_REENTRY);
    const footprint = this.find(group.flatMap(({ body }) => body));
    for (const member of group) this.known.set(member, footprint);
    return footprint;
  }

  ofLoop(loop: Loop): Footprint {
    const footprint = this.known.get(loop) ?? this.find([loop]);
    this.known.set(loop, footprint);
    return footprint;
  }

  /** Whether some statements can store into a field, or change the length of an array of a type. */
  changes(statements: readonly Statement[], slot: object): boolean {
    return this.find(statements).changed.has(slot);
  }

  private find(body: readonly Statement[]): Footprint {
    const found = {
      places: new Set<Place>(),
      made: new Set<ObjectType>(),
      changed: new Set<object>(),
      allocates: false,
      steps: 0,
    };
    const types = new Set<ObjectType>();
    const visit = (node: Node): void => {
      found.steps += node.kind === 'loop' ? Infinity : 1;
      if (node.kind === 'call') {
        const { places, made, changed, allocates, steps } = this.of(node.callee);
        for (const place of places) found.places.add(place);
        for (const type of made) found.made.add(type);
        for (const slot of changed) found.changed.add(slot);
        found.allocates ||= allocates;
        found.steps += steps;
      }
      const type = objectTypeIn(node);
      if (type === undefined || !isReference(type)) return;
      if (!types.has(type)) for (const place of placesIn(type)) found.places.add(place);
      types.add(type);
      for (const slot of slotsChangedBy(node, type)) found.changed.add(slot);
      found.allocates ||= node.kind === 'allocate';
      if (node.kind === 'allocate' && hasSlots(type)) found.made.add(type);
    };
    eachStatement(body, visit);
    eachExpression(body, visit);
    return found;
  }
}
