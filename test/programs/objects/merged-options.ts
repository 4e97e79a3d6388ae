// input: { gain: 3 }, 1
// input: {}, 0
// input: { bias: 3 }, 0
interface Options {
  gain?: number;
  bias?: number;
}

export function main(given: Options, gain: number) {
  const overrides: Options = {};
  if (gain > 0) overrides.gain = gain;
  const assigned = Object.assign({ gain: 0, bias: 0 }, given);
  return {
    merged: { gain: 5, bias: 6, ...given, ...overrides },
    assigned,
    has: 'gain' in overrides,
  };
}
