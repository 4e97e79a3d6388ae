// input: 5
export function main(x: number) {
  const base = { gain: 1, offset: x, taps: [x, 2] };
  const copy = { extra: true, ...base, gain: x * 2 };
  copy.offset++;
  copy.taps[0] = -1;
  return { base, copy };
}
