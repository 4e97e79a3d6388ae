// input: series(300, (i) => ((i * 7) % 71) / 70), 2.5, 0.7
// input: series(40, (i) => i / 30 - 0.1), 0.4, 3
// input: series(40, (i) => i / 40), -1, 2
import { gamcdf, normcdf, wblinv } from 'statcoder';

class Model {
  calls = 0;
  constructor(
    public a: number,
    public b: number,
  ) {}
  cdf(x: number) {
    return gamcdf(x, this.a, this.b);
  }
  inflated(x: number) {
    return x > 0 ? 0.1 + 0.9 * this.cdf(x) : 0.1;
  }
  drifting(x: number) {
    this.a += 0.01;
    return this.cdf(x);
  }
  counted(p: number) {
    if (p > 1) throw new RangeError('large');
    p /= 2;
    return wblinv(p, this.a, this.b) + this.calls++;
  }
}

function score(x: number, mu: number) {
  return normcdf(x, mu, 2) + (x % 2);
}

export function main(xs: Float64Array, a: number, b: number) {
  const model = new Model(a, b);
  let [plain, inflated, drifting, moved, counted, scores] = [0, 0, 0, 0, 0, score(a, b)];
  for (const x of xs) plain += model.cdf(x);
  for (const x of xs) inflated += model.inflated(x);
  for (const x of xs) drifting += model.drifting(x);
  for (const x of xs) {
    moved += model.inflated(x);
    if (x > 0.9) model.b *= 1.01;
  }
  try {
    for (const x of xs) counted += model.counted(x) || 0;
  } catch {
    counted = -counted;
  }
  for (const x of xs) scores += x > 0.5 ? score(x, a) : score(-x, b);
  for (let i = 0; i < 40; i++) scores += score((i * 7919 + 16777217) | 0, a);
  return { plain, inflated, drifting, moved, counted, scores, calls: model.calls };
}
