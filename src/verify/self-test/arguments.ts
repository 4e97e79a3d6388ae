/** Arguments as a stream of bit patterns, and the C that builds them again. */
import { counterAt, eachPart, forEach, kindOf } from '../../emit/package/c-values.js';
import { NUMERIC_TYPES, hasStorage } from '../../interface/index.js';
import type { ArrayShape, CInterface, ScalarShape, Shape } from '../../interface/index.js';
import { fits, type Fields, type List } from '../values.js';
import { bitsOf } from './bits.js';

/** The static arrays that hold the elements of a call's arrays: one for each C type. */
export class Stores {
  private readonly capacities = new Map<string, number>();

  constructor(private readonly api: CInterface) {}

  get all(): { type: string; name: string; capacity: number }[] {
    return [...this.capacities].map(([type, capacity], i) => ({
      type,
      name: `sc_test_store${i}`,
      capacity,
    }));
  }

  typeOf({ element }: ArrayShape): string {
    return this.api.elementType(element);
  }

  reserve(type: string, count: number): void {
    this.capacities.set(type, Math.max(count, this.capacities.get(type) ?? 1));
  }

  nameOf(shape: ArrayShape): string {
    this.reserve(this.typeOf(shape), 0);
    return `sc_test_store${[...this.capacities.keys()].indexOf(this.typeOf(shape))}`;
  }
}

/** An array is its place in its store, its length and its elements; a union starts with its kind. */
export function argumentBits(
  stores: Stores,
  shapes: readonly Shape[],
  args: readonly unknown[],
): bigint[] {
  const bits: bigint[] = [];
  const used = new Map<string, number>();
  const add = (shape: Shape, value: unknown): void => {
    switch (shape.kind) {
      case 'scalar':
        return void bits.push(bitsOf(shape.type, Number(value)));
      case 'array': {
        const [type, items] = [stores.typeOf(shape), Array.from(value as List)];
        const start = used.get(type) ?? 0;
        // Even an empty array gets an address of its own.
        used.set(type, start + Math.max(items.length, 1));
        bits.push(BigInt(start), BigInt(items.length));
        return items.forEach((item) => add(shape.element, item));
      }
      case 'tuple':
        return shape.items.forEach((item, i) => add(item, (value as List)[i]));
      case 'record':
        return shape.fields.forEach((field) => add(field.shape, (value as Fields)[field.name]));
      case 'union': {
        const kind = shape.members.findIndex((member) => fits(member, value));
        bits.push(BigInt(kind));
        return add(shape.members[kind], value);
      }
    }
  };
  shapes.forEach((shape, i) => add(shape, args[i]));
  for (const [type, count] of used) stores.reserve(type, count);
  return bits;
}

const NEXT_INTEGER = '(int32_t)(uint32_t)sc_test_next()';

function nextScalar({ type }: ScalarShape): string {
  if (type === 'double') return 'sc_test_double(sc_test_next())';
  if (type === 'single') return 'sc_test_float(sc_test_next())';
  if (type === 'boolean') return 'sc_test_next() != 0';
  return type === 'int32' ? NEXT_INTEGER : `(${NUMERIC_TYPES[type].c})${NEXT_INTEGER}`;
}

/** The C that sets the lvalue `value` from the stream. */
export function readStatements(
  api: CInterface,
  stores: Stores,
  shape: Shape,
  value: string,
  depth = 0,
): string[] {
  if (shape.kind === 'constant' || !hasStorage(shape)) return [];
  if (shape.kind === 'scalar') return [`${value} = ${nextScalar(shape)};`];
  if (shape.kind !== 'array') {
    return [
      ...(shape.kind === 'union' ? [`${kindOf(shape, value)} = ${NEXT_INTEGER};`] : []),
      ...eachPart(api, shape, value, (part) =>
        readStatements(api, stores, part.shape, part.value, depth),
      ),
    ];
  }
  const i = counterAt(depth);
  const element = readStatements(api, stores, shape.element, `${value}.data[${i}]`, depth + 1);
  return [
    `${value}.data = &${stores.nameOf(shape)}[${NEXT_INTEGER}];`,
    `${value}.length = ${NEXT_INTEGER};`,
    ...forEach(i, `${value}.length`, element),
  ];
}
