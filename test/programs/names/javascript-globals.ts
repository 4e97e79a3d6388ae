// input: 2
const Float64Array = (x: number) => [x, x];

export function main(Number: number) {
  const Math = { abs: (x: number) => x + 100 };
  const Object = Float64Array(Number).map(Math.abs);
  const Error = Int32Array.from(Object, (x) => x % 7);
  return {
    constructor: Object,
    toString: Error,
    valueOf: Math.abs(Error.at(Number - 1) ?? Number % 3),
  };
}
