// args: uint8[<=16]
const MAGIC = [0x7e, 0x81, 0x42];

export function main(bytes: Uint8Array) {
  if (bytes.length < 8) return -1;
  for (let i = 0; i < MAGIC.length; i++) if (bytes[i] !== MAGIC[i]) return -2;
  let sum = 0;
  for (let i = 0; i < bytes.length - 1; i++) sum = (sum + bytes[i]) & 0xff;
  if (sum !== bytes[bytes.length - 1]) return -3;
  switch ((bytes[3] << 8) | bytes[4]) {
    case 0x1001:
      return bytes[5] * 256 + bytes[6];
    case 0xbeef:
      return bytes[5] - bytes[6];
    default:
      return 0;
  }
}
