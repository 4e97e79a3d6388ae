/** A program is a tree of text. Nodes of one type can stand in for each other, so it can shrink. */

/** The TypeScript for each type of value, and its plainest expression. */
export const TYPES = {
  number: { annotation: 'number', plainest: '1' },
  /** Made of whole numbers only, though it may overflow or become NaN. */
  integer: { annotation: 'number', plainest: '1' },
  boolean: { annotation: 'boolean', plainest: 'true' },
  /** Never shorter than four, so that `array[i & 3]` exists. */
  array: { annotation: 'Float64Array', plainest: 'new Float64Array(4)' },
  /** Of any length, also zero. */
  part: { annotation: 'Float64Array', plainest: 'new Float64Array(1)' },
  /** As long as an array, with elements of another type. */
  words: { plainest: 'new Int32Array(4)' },
  list: { annotation: 'number[]', plainest: '[1]' },
  point: { annotation: 'Point', plainest: '({ x: 1, y: 2 })' },
  maybe: { annotation: 'Point | undefined', plainest: 'when(false, { x: 1, y: 2 })' },
  box: { annotation: 'Box', plainest: 'new Box(new Float64Array(4), { x: 1, y: 2 })' },
  /** These two hold a pair. */
  points: { annotation: 'Point[]', plainest: '[{ x: 1, y: 2 }, { x: 3, y: 4 }]' },
  rows: {
    annotation: 'Float64Array[]',
    plainest: '([new Float64Array(4), new Float64Array(4)] as Float64Array[])',
  },
  callback: { annotation: '(value: number) => number', plainest: 'Math.abs' },
};

/** A template tag, whose values are nodes, text or lists of these. */
export function code(strings, ...values) {
  return { parts: strings.flatMap((text, i) => [text, values[i] ?? []].flat()) };
}

export function typed(type, node) {
  return { type, parts: [node] };
}

export function commas(items) {
  return items.flatMap((item, i) => (i > 0 ? [', ', item] : [item]));
}

export function print(node) {
  return typeof node === 'object' ? node.parts.map(print).join('') : String(node);
}
