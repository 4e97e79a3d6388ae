// input: 1
// input: -0.5
export function main(x: number) {
  const finite = [
    Number.EPSILON,
    Number.MAX_VALUE,
    Number.MIN_VALUE,
    Number.MAX_SAFE_INTEGER,
    Number.MIN_SAFE_INTEGER,
  ];
  return [...finite, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, Number.NaN].map(
    (value) => value * x,
  );
}
