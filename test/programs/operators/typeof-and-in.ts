// input: 2, series(2, (i) => i + 1)
type Load = { newtons: number } | { kilograms: number };

const size = (x: number | Float64Array | number[]) =>
  typeof x === 'number' ? x : Array.isArray(x) ? -x.length : x.length;
const force = (load: Load) => ('newtons' in load ? load.newtons : load.kilograms * 9.81);

export function main(x: number, xs: Float64Array) {
  return [size(x), size(xs), size([x]), force({ newtons: x }), force({ kilograms: x })];
}
