// input: [5, 6], 1
const isMissing = (value?: number) => value === undefined;

export function main(values: number[], index: number) {
  if (index < 0) return isMissing(values[0]);
  return isMissing(values[index]);
}
