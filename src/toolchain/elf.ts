import { readFileSync } from 'node:fs';

const ALLOCATED = 2;
const NO_BITS = 8;

/** The code, constants and initial data of a little-endian ELF32 image: `size`'s text + data. */
export function flashBytes(image: string): number {
  const elf = readFileSync(image);
  const [table, stride, count] = [elf.readUInt32LE(32), elf.readUInt16LE(46), elf.readUInt16LE(48)];
  let total = 0;
  for (let at = table; at < table + count * stride; at += stride) {
    const [type, flags, size] = [4, 8, 20].map((offset) => elf.readUInt32LE(at + offset));
    if (flags & ALLOCATED && type !== NO_BITS) total += size;
  }
  return total;
}
