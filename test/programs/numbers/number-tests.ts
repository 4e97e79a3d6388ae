// input: 1
// input: 1.5
// input: -0
// input: 9007199254740992
// input: -9007199254740991
// input: Infinity
// input: NaN
export function main(x: number) {
  return [
    Number.isFinite(x),
    Number.isInteger(x),
    Number.isSafeInteger(x),
    Number.isNaN(x),
    isNaN(x),
    isFinite(x),
  ];
}
