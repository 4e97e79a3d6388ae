// args: uint8[]
// input: Uint8Array.of(1, 2, 250, 0, 77)
// input: Uint8Array.of()
export function main(bytes: Uint8Array) {
  let fnv = 0x811c9dc5;
  let crc = ~0;
  let rounded = 1;
  for (const byte of bytes) {
    fnv = Math.imul(fnv ^ byte, 0x01000193);
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xedb88320 : crc >>> 1;
    // The product passes 2^53, so its low bits are not those of an integer multiplication.
    rounded = (rounded * 1103515245 + 12345 + byte) & 0x7fffffff;
  }
  return [fnv >>> 0, ~crc >>> 0, rounded];
}
