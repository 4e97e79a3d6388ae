// input: series(40, (i) => i)
function accumulate(out: Float64Array, source: Float64Array) {
  for (let i = 1; i < out.length; i++) out[i] = source[i - 1] + source[0] + (out[0] = i);
}

export function main(xs: Float64Array) {
  const other = new Float64Array(xs.length);
  accumulate(other, xs);
  accumulate(xs, xs);
  accumulate(other.subarray(1), other);
  return other;
}
