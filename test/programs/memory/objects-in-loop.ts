// input: 1000
// input: 0
export function main(n: number) {
  let point = { x: 1, y: 0 };
  let marked = point;
  for (let i = 0; i < n; i++) {
    const previous = point;
    point = { x: previous.y + 1, y: previous.x / 2 };
    previous.x = -i;
    if (i % 7 === 0) marked = point;
    marked.y += 1;
  }
  return { point, marked };
}
