// input: 2
function ramp(step: number) {
  return Float64Array.from({ length: 3 }, (_, i) => i * step);
}

const add = (a: Float64Array, b: Float64Array) => a.map((x, i) => x + b[i]);

export function main(x: number) {
  const first = ramp(x);
  const second = ramp(-1);
  return { sum: add(add(first, ramp(10)), add(second, ramp(100))), first, second };
}
