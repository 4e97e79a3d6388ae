// input: 1.7
// input: 0
// input: 1e-310
// input: 1e-25
// input: 1e305
import { norminv, normpdf, wblcdf, wblinv } from 'statcoder';

const CHANCES = [0, 1e-44, 1e-30, 1e-9, 0.0224, 0.0226, 0.041, 0.5, 0.99, 1];
const POINTS = Float64Array.from([...CHANCES, -1, -0, 14, 38, 54, 3e38, Infinity, NaN]);

/** A single call takes shortcuts, and a lane works out both sides of each choice. */
export function main(scale: number) {
  const scaled = POINTS.map((point) => point * scale);
  return {
    arrays: [normpdf(scaled, 0, scale), norminv(POINTS, 0, scale), wblcdf(POINTS, scale, 0.01)],
    scaled: [norminv(scaled), wblcdf(scaled, 1, 0.01)],
    quantiles: wblinv(POINTS, scale, 2),
    alone: [normpdf(-2 * scale, 0, scale), norminv(0.01, 0, scale), wblcdf(1, scale, 0.01)],
  };
}
