// input: 1
// input: 2
// input: 3
let front = Float64Array.of(1, 2);
let back = new Float64Array(2);
const original = front;

export function main(x: number) {
  back[0] = front[1] + x;
  back[1] = front[0] * 2;
  [front, back] = [back, front];
  return [...front, ...original];
}
