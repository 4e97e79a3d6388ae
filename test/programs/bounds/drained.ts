// input: [3, 1, 2]
export function main(xs: number[]) {
  const waiting = xs.slice();
  const served: number[] = [];
  while (waiting.length > 0) served.push(waiting.pop()! * served.length);
  return served;
}
