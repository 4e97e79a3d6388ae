// input: [1, 2]
let calls = 0;
export function main(a: number[]) {
  const out: number[] = [];
  for (const v of a) {
    calls++;
    out.push(v);
  }
  return { out, calls };
}
