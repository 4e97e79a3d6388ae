// input: 3
const GAIN = 2;
const WEIGHTS = [1, 2, 3];
let calls = 0;

export class Registry extends Map<number, number> {
  reset() {
    calls = 0;
  }
}
export class Audit extends Registry {}
const names = new Map([[GAIN, WEIGHTS[0]]]);
names.set(WEIGHTS.length, GAIN);
export const host = { pattern: /a+/, reset: () => (calls = 0) };
export const started = Date.now() + GAIN;
export enum Clock {
  Start = started,
}
// eslint-disable-next-line @typescript-eslint/no-namespace
export namespace Tools {
  export function clear() {
    calls = 0;
  }
}
export default new Set([GAIN]);

export function main(x: number) {
  return GAIN * x + WEIGHTS[++calls];
}
