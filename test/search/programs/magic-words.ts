// args: uint32, uint32
export function main(header: number, flags: number) {
  if (header === 0xdeadbeef) return flags + 1;
  if ((header & 0xff00ff00) >>> 0 === 0xa500c300) {
    if (((flags >>> 7) & 0x3ff) === 0x2a5) return header ^ flags;
    return flags & 0x400000 ? 2 : 3;
  }
  if ((Math.imul(header, 0x9e3779b1) ^ flags) === 0x1badf00d && flags === 77) return 4;
  return 0;
}
