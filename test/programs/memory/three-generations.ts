// input: series(4, (i) => i / 4), 9
// input: series(4, (i) => i / 4), 1
export function main(xs: Float64Array, degree: number) {
  let older: Float64Array = xs.map(() => 1);
  let old = xs;
  for (let k = 2; k <= degree; k++) {
    const fresh = xs.map((x, i) => 2 * x * old[i] - older[i]);
    older = old;
    old = fresh;
  }
  return { older, old };
}
