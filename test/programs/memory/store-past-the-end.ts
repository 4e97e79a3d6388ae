// args: int32
// input: 4
// out of range: 5
export function main(n: number) {
  const out = new Float64Array(4);
  for (let i = 0; i < n; i++) out[i] = i;
  return out;
}
