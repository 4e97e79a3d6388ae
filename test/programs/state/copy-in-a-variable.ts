// args: double[<=4], boolean
// input: Float64Array.of(1, 2, 3), true
// input: Float64Array.of(4, 5), false
// input: Float64Array.of(6), true
let last: Float64Array = Float64Array.of(7, 8);

/** Whichever way it goes, what is kept is a copy, though it shares its type with the argument. */
export function main(xs: Float64Array, isShort: boolean) {
  const before = [...(isShort ? last : xs)];
  let copy = xs.slice(0, 4);
  if (isShort) copy = xs.slice(0, 1);
  last = copy;
  return before;
}
