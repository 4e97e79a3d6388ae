// input: 0
// input: 77
// input: 255
const SINE = Float64Array.from({ length: 256 }, (_, i) => Math.sin((2 * Math.PI * i) / 256));
const PARITY = new Uint8Array(256);
for (let i = 1; i < 256; i++) PARITY[i] = PARITY[i >> 1] ^ (i & 1);

export function main(phase: number) {
  return [SINE[phase], PARITY[phase]];
}
