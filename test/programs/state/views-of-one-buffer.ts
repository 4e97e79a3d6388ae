// input: 1
// input: 2
const memory = new Float64Array(8);
const inputs = memory.subarray(0, 4);
const outputs = memory.subarray(4);

export function main(x: number) {
  inputs[0] += x;
  outputs[1] = inputs[0] * 2;
  return memory.slice();
}
