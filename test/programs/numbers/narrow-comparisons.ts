// args: uint8, int8, uint16, int32, boolean
// input: 0, -128, 0, 0, false
// input: 255, 127, 65535, -1, true
// input: 7, -1, 300, 2147483647, false
export function main(byte: number, small: number, word: number, whole: number, flag: boolean) {
  if (flag) {
    const cells = Uint8Array.from({ length: 280 }, () => whole);
    for (let i = 0; i < cells.length; i++) if (cells.length > 0) return [];
    // The ranges never get here, so they decide nothing.
    return [byte >= -2, small < 128, 65536 <= word, small === 200, cells[1] === 256];
  }
  const ofByte = [byte >= -2, byte < 0, byte >= 0, byte > 0, byte <= 255, byte < 255, byte > 255];
  const turned = [-1 < word, 0 <= word, 0 < word, 65535 >= word, 65535 > word, 65536 <= word];
  const ofWhole = [Object.is(whole, 4294967296), Object.is(whole, 2147483647)];
  return [...ofByte, ...turned, ...ofWhole, small >= -128, small > -128, small !== -129];
}
