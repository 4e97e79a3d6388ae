// args: double[<=6]
// input: [3, -1, 4, -2]
// input: [-3, 1, -4, 2, 6]
// input: [-1]
export function main(samples: number[]) {
  const slots = new Array<number>(samples.length);
  samples.forEach((v, i) => {
    if (v > 0) slots[i] = v;
  });
  let visited = 0;
  slots.forEach((v) => (visited += v));
  let absent = 0;
  for (const v of slots) if (v === undefined) absent++;
  const present = slots.filter(() => true);
  return {
    present,
    visited,
    absent,
    doubled: slots.map((v) => 2 * v).filter(() => true),
    sums:
      present.length > 0 ? [slots.reduce((a, b) => a - b), slots.reduceRight((a, b) => a - b)] : [],
    tests: [slots.some((v) => !(v > 0)), slots.every((v) => v > 0), slots.includes(4), 0 in slots],
    places: [slots.indexOf(4), slots.lastIndexOf(1), slots.findIndex((v) => v === undefined)],
    flat: [slots, slots].flat(),
    last: slots.at(-1),
  };
}
