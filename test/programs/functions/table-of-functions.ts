// input: 9, 0
// input: 9, 2
const STAGES = [(x: number) => x + 1, (x: number) => x * 3, Math.sqrt];

export function main(x: number, pick: number) {
  return [STAGES.reduce((value, stage) => stage(value), x), STAGES[pick](x)];
}
