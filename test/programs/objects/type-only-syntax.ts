// input: 2
type Metres = number & { readonly unit?: 'm' };

const LIMITS = Object.freeze({ low: 1, high: 3 }) satisfies Record<string, number>;

function isPresent<T>(value: T | undefined): value is T {
  return value !== undefined;
}

export function main(x: number) {
  // eslint-disable-next-line prefer-const
  let late = 1;
  const readLate = () => late;
  (late satisfies number) = x;
  const readings = [readLate(), undefined, x > 5 ? x : undefined, LIMITS.high];
  return readings.filter(isPresent).map((value) => (value as Metres) + readings[0]!);
}
