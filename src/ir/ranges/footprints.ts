/** The part of memory that each function, with all that it calls, can read or change. */
import type { Func } from '../nodes.js';
import { isReference, type ObjectType, type Type } from '../types.js';
import { eachExpression, eachStatement } from '../walk.js';
import type { Node } from '../facts.js';
import { hasSlots, placesIn } from './heap.js';
import type { Place } from './values.js';

export interface Footprint {
  readonly places: ReadonlySet<Place>;
  /** The types with slots of which it can make new objects. */
  readonly made: ReadonlySet<ObjectType>;
  readonly allocates: boolean;
}

function objectTypeIn(node: Node): Type | undefined {
  if (node.kind === 'allocate') return node.variable.type;
  return 'array' in node ? node.array.type : 'object' in node ? node.object.type : undefined;
}

export class Footprints {
  private readonly known = new Map<Func, Footprint>();

  of(func: Func): Footprint {
    const footprint = this.known.get(func) ?? this.find(func);
    this.known.set(func, footprint);
    return footprint;
  }

  private find({ body }: Func): Footprint {
    const found = { places: new Set<Place>(), made: new Set<ObjectType>(), allocates: false };
    const visit = (node: Node): void => {
      if (node.kind === 'call') {
        const { places, made, allocates } = this.of(node.callee);
        for (const place of places) found.places.add(place);
        for (const type of made) found.made.add(type);
        found.allocates ||= allocates;
      }
      const type = objectTypeIn(node);
      if (type === undefined || !isReference(type)) return;
      for (const place of placesIn(type)) found.places.add(place);
      found.allocates ||= node.kind === 'allocate';
      if (node.kind === 'allocate' && hasSlots(type)) found.made.add(type);
    };
    eachStatement(body, visit);
    eachExpression(body, visit);
    return found;
  }
}
