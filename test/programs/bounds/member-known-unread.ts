// input: 0, 0
// input: 1, 1
// input: 2, 0
// input: 3, 1
// input: 4, 0
// input: 5, 1
// input: 6, 0
// input: 7, 1
// out of range: 0, 2
// out of range: 1, -1
// out of range: 2, 0.5
// out of range: 3, 2
// out of range: 4, 2
// out of range: 5, 2
// out of range: 6, 2
// out of range: 7, 2
class Channel {
  readonly gain = 2;
  constructor(readonly pin: number) {}
  bits(): number {
    return 12;
  }
}

const CHANNELS = [new Channel(1), new Channel(5)];
const NAMED = [
  ['pin', 1],
  ['pin', 5],
] as const;
const ROWS = [Float64Array.of(1), Float64Array.of(2, 3)];

function gainOf(i: number): number {
  const channel = CHANNELS[i];
  return channel.gain;
}

/** Each answer is the same for every element, so nothing but the check needs the index. */
export function main(question: number, i: number): number {
  if (question === 0) return CHANNELS[i].gain;
  if (question === 1) return gainOf(i);
  if (question === 2) return CHANNELS[i].bits();
  if (question === 3) return CHANNELS[i].pin > 0 ? 1 : 0;
  if (question === 4) return NAMED[i].length;
  if (question === 5) return NAMED[i][0] === 'pin' ? 1 : 0;
  if (question === 6) return ROWS[i].length > 0 ? 1 : 0;
  const { gain } = CHANNELS[i];
  return gain;
}
