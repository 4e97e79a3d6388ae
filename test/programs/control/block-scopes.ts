// input: 2
// input: -2
export function main(x: number) {
  const y = x + 1;
  let total = 0;
  {
    const y = x * 10;
    total += y;
  }
  for (let x = 0; x < 2; x++) {
    let y: number | undefined;
    if (x === 0) y = total;
    total += y ?? 0.5;
  }
  if (x > 0) {
    const total = y * 2;
    return total;
  }
  return total + y;
}
