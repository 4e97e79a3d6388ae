// input: [1, 2]
function zeroFirst(...values: number[]) {
  values[0] = 0;
  return values;
}

export function main(xs: number[]) {
  return zeroFirst(...xs);
}
