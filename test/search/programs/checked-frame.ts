// args: uint8[<=32]
const REGISTERS = [40001, 30017];

export function main(frame: Uint8Array) {
  if (frame.length < 8 || frame[0] !== 0x7e || frame[1] !== frame.length - 4) return -1;
  let check = 0;
  for (let i = 1; i < frame.length - 1; i++) check ^= frame[i];
  if (check !== frame[frame.length - 1]) return -2;
  return REGISTERS.indexOf((frame[3] << 8) | frame[4]) === 1 ? frame[5] : 0;
}
