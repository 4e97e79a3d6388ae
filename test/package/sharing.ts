export function reinterpret(values: Float64Array, words: Int32Array) {
  values[0] = 1;
  words[1] = 0x40000000;
  return values[0];
}

export function spread(into: Float64Array, from: Int32Array) {
  into.set(from);
}

export function slide(into: Float64Array, from: Float64Array) {
  into.set(from);
}

export function sameViews(a: Float64Array, b: Float64Array) {
  return a === b;
}

export function sameLists(a: number[], b: number[]) {
  return a === b;
}

export function sameRows(a: number[][], b: number[][]) {
  return a === b;
}

export function sameFlags(a: boolean[], b: boolean[]) {
  return a === b;
}

export function positionOf(rows: Float64Array[], row: Float64Array) {
  return rows.indexOf(row);
}

export function copyUnlessSame(into: Float64Array, from: Float64Array) {
  if (into !== from) into.set(from);
  return into === from;
}

export function samePoints(a: { x: number }, b: { x: number }) {
  return a === b;
}
