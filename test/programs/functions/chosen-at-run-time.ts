// input: 2.5, true
// input: 2.5, false
const square = (x: number) => x * x;

export function main(x: number, robust: boolean) {
  const loss = robust ? (r: number) => Math.abs(r) + x : square;
  return loss(x) + loss(-3);
}
