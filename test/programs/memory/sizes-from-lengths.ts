// input: series(4, (i) => i + 1), series(3, (i) => 1 - i)
// input: series(1, () => 2), series(1, () => 3)
export function main(a: Float64Array, b: Float64Array) {
  const convolution = new Float64Array(a.length + b.length - 1);
  const outer = new Float64Array(a.length * b.length);
  const halved = new Float64Array(Math.ceil(a.length / 2));
  a.forEach((x, i) => {
    halved[i >> 1] += x;
    b.forEach((y, j) => (convolution[i + j] += outer[i * b.length + j] = x * y));
  });
  return { convolution, outer, halved };
}
