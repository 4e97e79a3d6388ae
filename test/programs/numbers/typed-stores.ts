// input: 200.9
// input: -129.5
// input: 4294967301
// input: 2.5
// input: NaN
// input: -Infinity
// input: -0
export function main(x: number) {
  return {
    int8: Int8Array.of(x),
    uint8: Uint8Array.of(x),
    clamped: Uint8ClampedArray.of(x, x + 1),
    int16: Int16Array.of(x * 300),
    uint16: Uint16Array.of(x * 300),
    int32: Int32Array.of(x),
    uint32: Uint32Array.of(x),
    single: Float32Array.of(x),
  };
}
