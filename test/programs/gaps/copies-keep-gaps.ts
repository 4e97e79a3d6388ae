// args: double[<=5]
// input: [3, -1, 4, -2]
// input: [-3, 1, -4, 2, 6]
export function main(samples: number[]) {
  const slots = new Array<number>(samples.length);
  for (let i = 0; i < samples.length; i++) if (samples[i] > 0) slots[i] = samples[i];
  const signature = (list: number[]) => list.reduce((sum, v, i) => sum + v * 10 ** i, 0);
  const moved = slots.slice();
  moved.unshift(9);
  const ends = [moved.pop() ?? -1, moved.shift() ?? -1, moved.shift() ?? -1];
  moved.splice(0, 1);
  const blank = new Array<number>(2).concat([7]);
  const copies = [slots.slice(1), slots.concat(slots), slots.slice().reverse()];
  return [
    ...ends,
    ...copies.map(signature),
    signature(moved),
    signature(blank),
    signature(slots.copyWithin(0, 1)),
  ];
}
