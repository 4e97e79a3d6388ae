// input: series(3, (i) => i + 1)
// input: series(4, (i) => 2 - i)
class SensorError extends Error {
  constructor(message: string) {
    super(message);
    this.name = 'SensorError';
  }
}

function fail(message: string): never {
  throw new SensorError(message);
}

export function main(xs: Float64Array) {
  return xs.map((x) => (x === 0 ? fail('zero reading') : 1 / x));
}
