// input: 40
// input: 1
export function main(start: number) {
  const queue = [start];
  for (const x of queue) if (x > 1 && queue.length < 12) queue.push(x / 2);
  return queue;
}
