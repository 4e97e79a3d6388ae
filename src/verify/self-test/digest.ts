/**
 * The digest of what calls give: here from the source's values, and as C from the generated code's.
 * A value can fit two members of a union, so within one it is the value that counts, not its kind.
 */
import { block, counterAt, forEach, kindOf } from '../../emit/package/c-values.js';
import { childShapes, hasStorage } from '../../interface/index.js';
import type { CInterface, RecordShape, Shape } from '../../interface/index.js';
import { containerOf, isRecord, type Fields, type List } from '../values.js';
import { bitsOf, hex } from './bits.js';

const ANY_NAN = 0x7ff8000000000000n;

/** As `sc_test_mix` in the template. It is one to one, so a single wrong word always shows. */
export function mixed(digest: number, word: number): number {
  const product = Math.imul(digest ^ word, 0x9e3779b1);
  return ((product ^ (product >>> 15)) + 1) >>> 0;
}

export function numberWords(value: number): number[] {
  const bits = Number.isNaN(value) ? ANY_NAN : bitsOf('double', value);
  return [Number(bits >> 32n), Number(bits & 0xffffffffn)];
}

function textWord(text: string): number {
  return [...Buffer.from(text)].reduce(mixed, 0);
}

/** What is undefined adds nothing, not even its label, since a field that is absent equals it. */
function plainWords(value: unknown, label?: string): number[] {
  if (value === undefined) return [];
  if (label !== undefined) return [textWord(label), ...plainWords(value)];
  if (typeof value === 'number') return numberWords(value);
  if (typeof value === 'boolean') return [Number(value)];
  if (isRecord(value)) {
    const names = Object.keys(value).sort();
    return names.flatMap((name) => plainWords(value[name], name));
  }
  if (!containerOf(value)) return [textWord(JSON.stringify(value))];
  const items = Array.from(value as List);
  return [items.length, ...items.flatMap((item) => plainWords(item))];
}

/** Outside a union, what has no storage is left out. */
export function wordsOf(shape: Shape, value: unknown): number[] {
  if (!hasStorage(shape)) return [];
  switch (shape.kind) {
    case 'record':
      return fieldOrder(shape).flatMap((i) =>
        wordsOf(shape.fields[i].shape, (value as Fields)[shape.fields[i].name]),
      );
    case 'tuple':
      return shape.items.flatMap((item, i) => wordsOf(item, (value as List)[i]));
    case 'array': {
      const items = Array.from(value as List);
      return [items.length, ...items.flatMap((item) => wordsOf(shape.element, item))];
    }
    default:
      return plainWords(value);
  }
}

function fieldOrder({ fields }: RecordShape): number[] {
  return [...fields.keys()].sort((a, b) => (fields[a].name < fields[b].name ? -1 : 1));
}

interface Place {
  readonly value: string;
  readonly depth: number;
  readonly isInUnion: boolean;
  readonly label?: string;
}

function mixWords(words: readonly number[]): string[] {
  return words.map((word) => `sc_test_mix(${hex(word)});`);
}

function mixAt(api: CInterface, shape: Shape, place: Place): string[] {
  const { value, depth, isInUnion, label } = place;
  if (!isInUnion && !hasStorage(shape)) return [];
  if (shape.kind === 'constant') return mixWords(plainWords(shape.value, label));
  if (label !== undefined && shape.kind !== 'union')
    return [...mixWords([textWord(label)]), ...mixAt(api, shape, { value, depth, isInUnion })];
  if (shape.kind === 'scalar') {
    const isNumber = shape.type !== 'boolean';
    return [
      isNumber ? `sc_test_mix_number((double)${value});` : `sc_test_mix(${value} ? 1u : 0u);`,
    ];
  }
  if (shape.kind === 'array') {
    const i = counterAt(depth);
    const element = { value: `${value}.data[${i}]`, depth: depth + 1, isInUnion };
    return [
      `sc_test_mix((uint32_t)${value}.length);`,
      ...forEach(i, `${value}.length`, mixAt(api, shape.element, element)),
    ];
  }
  const [children, members] = [childShapes(shape), api.membersOf(shape)];
  const part = (i: number, changes: Partial<Place> = {}): string[] =>
    mixAt(api, children[i], { ...place, value: `${value}.${members[i]}`, ...changes });
  if (shape.kind === 'union') {
    return children.flatMap((_, i) =>
      block(`if (${kindOf(shape, value)} == ${i})`, part(i, { isInUnion: true })),
    );
  }
  if (shape.kind === 'tuple')
    return [
      ...mixWords(isInUnion ? [children.length] : []),
      ...children.flatMap((_, i) => part(i)),
    ];
  return fieldOrder(shape).flatMap((i) =>
    part(i, isInUnion ? { label: shape.fields[i].name } : {}),
  );
}

/** The C that mixes in the same words as `wordsOf`, from the lvalue `value`. */
export function mixStatements(api: CInterface, shape: Shape, value: string): string[] {
  return mixAt(api, shape, { value, depth: 0, isInUnion: false });
}
