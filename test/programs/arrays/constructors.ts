// input: [1.5, -2, 300]
// input: []
export function main(xs: number[]) {
  const doubles = new Float64Array(xs);
  const copy = new Float64Array(doubles);
  doubles.fill(1);
  return {
    copy,
    bytes: new Uint8Array(copy),
    zeros: new Int32Array(xs.length + 1),
    list: Array.from(copy),
  };
}
