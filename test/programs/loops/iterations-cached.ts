// input: series(600, (i) => (i === 7 ? NaN : i % 5 === 0 ? 0 : i === 9 ? -0 : ((i * 7) % 71) / 64 - 0.05)), 2.5, 0.7, 3
// input: series(300, (i) => (i % 40 === 39 ? i / 300 : 0)), 0.3, 6, 0
// input: series(40, (i) => i / 40), -1, 2, 1
// input: series(3, (i) => i / 4), 2, 3, 1
import { gamcdf } from 'statcoder';

function fill(x: Float64Array, y: Float64Array, a: number, b: number) {
  for (let i = 0; i < x.length; i++) y[i] = gamcdf(x[i], a, b);
}

function fillWet(x: Float64Array, y: Float64Array, a: number, b: number) {
  for (let i = 0; i < y.length; i++) {
    if (x[i] > 0.2) y[i] = gamcdf(x[i], a, b);
    else y[i] = 0.5 - x[i];
  }
}

export function main(xs: Float64Array, a: number, b: number, shift: number) {
  const length = xs.length - shift;
  const [forwards, backwards, wet] = [xs.slice(), xs.slice(), xs.slice()];
  fill(forwards.subarray(0, length), forwards.subarray(shift), a, b);
  fill(backwards.subarray(shift), backwards.subarray(0, length), a, b);
  fillWet(wet, wet.subarray(shift), a, b);
  const inflated = xs.map((v) => (v > 0 ? gamcdf(v, a, b) : 0));
  let [skipping, short, both, counted, stoppedAt] = [0, 0, 0, 0, 0];
  for (const v of xs) {
    if (!(v > 0.1)) continue;
    skipping = skipping * 0.99 + gamcdf(v, a, b);
  }
  const few = xs.slice(0, 35);
  for (let i = 0; i < xs.length; i++) if (i < few.length) short += gamcdf(few[i], a, b) || 0;
  for (const v of xs) both += (v < 0.5 ? gamcdf(v, a, b) : -gamcdf(v / 2, b, a)) || 0;
  const counts = Uint16Array.from(xs, (v) => v * 9);
  for (const k of counts) if (k > 0) counted += gamcdf(k, a, b);
  try {
    for (const v of xs) {
      if (v > 0.95) throw new RangeError('large');
      if (v > 0) stoppedAt += gamcdf(v, a, b);
    }
  } catch {
    stoppedAt = -stoppedAt;
  }
  return { forwards, backwards, wet, inflated, skipping, short, both, counted, stoppedAt };
}
