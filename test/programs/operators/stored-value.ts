// input: 300.7
// input: -1.1
export function main(x: number) {
  const bytes = new Uint8Array(2);
  const floats = new Float32Array(1);
  const assigned = (bytes[0] = x);
  bytes[1] = 255;
  return [assigned, bytes[0], ++bytes[1], bytes[1], (floats[0] = x), floats[0], (bytes[0] += 0.5)];
}
