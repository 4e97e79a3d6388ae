/**
 * Sums of a costly, smooth log-density and its derivatives over a sample. The range of the data is
 * crossed in panels, and where a panel holds many rows they share one Chebyshev interpolant.
 */
import type { Evaluator } from '../../family.js';
import { type Sample, weightAt } from '../../fitting/sample.js';
import { asinh, cos, hypot, sinh } from '../../math/elementary.js';

const NODES = 24;
/** cos(π·k / 2·NODES) for one whole turn. */
const COSINES = Float64Array.from({ length: 4 * NODES }, (_, k) =>
  cos((Math.PI * k) / (2 * NODES)),
);
const TOLERANCE = 3e-12;
/** So few rows cost less one at a time, at three points each. */
const FEW_ROWS = 7;
const STEP = 2e-4;
const FIRST_WIDTH = 2;
const LEAST_WIDTH = 1 / 64;
const SHORTEST_FIT = 0.25;

/** With ℓ the log-density at u: Σℓ, Σℓ′, Σu·ℓ′, Σℓ″, Σu·ℓ″ and Σu²·ℓ″. */
export interface Sums {
  value: number;
  slope: number;
  slopeU: number;
  bend: number;
  bendU: number;
  bendUU: number;
}

type Jet = readonly [value: number, slope: number, bend: number];

/** Fills in the coefficients of f on centre ± half, and says whether they have died away. */
function interpolate(f: Evaluator, centre: number, half: number, series: Float64Array): boolean {
  series.fill(0);
  for (let j = 0; j < NODES; j++) {
    const height = (2 / NODES) * f(centre + half * COSINES[2 * j + 1]);
    if (!Number.isFinite(height)) return false;
    for (let k = 0; k < NODES; k++) series[k] += height * COSINES[(k * (2 * j + 1)) % (4 * NODES)];
  }
  series[0] /= 2;
  const last = Math.abs(series[NODES - 1]) + Math.abs(series[NODES - 2]);
  return last < TOLERANCE * (1 + Math.abs(series[0]) / 16);
}

/** Clenshaw's recurrence with its first two derivatives. */
function jetOfSeries(series: Float64Array, t: number, half: number): Jet {
  let [value, slope, bend] = [0, 0, 0];
  let [lastValue, lastSlope, lastBend] = [0, 0, 0];
  for (let k = NODES - 1; k >= 0; k--) {
    const twice = k > 0 ? 2 : 1;
    const nextValue = twice * t * value + (series[k] - lastValue);
    const nextSlope = twice * t * slope + (twice * value - lastSlope);
    const nextBend = twice * t * bend + (2 * twice * slope - lastBend);
    lastValue = value;
    lastSlope = slope;
    lastBend = bend;
    value = nextValue;
    slope = nextSlope;
    bend = nextBend;
  }
  return [value, slope / half, bend / (half * half)];
}

function jetByDifferences(f: Evaluator, y: number): Jet {
  const value = f(y);
  const above = f(y + STEP) - value;
  const below = f(y - STEP) - value;
  return [value, (above - below) / (2 * STEP), (above + below) / (STEP * STEP)];
}

/** How many rows have a score from `from` to `to`, the greatest of those scores, and the next. */
function survey(
  sample: Sample,
  score: Evaluator,
  from: number,
  to: number,
): { rows: number; last: number; next: number } {
  let rows = 0;
  let last = from;
  let next = Infinity;
  for (let row = 0; row < sample.values.length; row++) {
    const u = score(sample.values[row]);
    if (!(u >= from && weightAt(sample, row) > 0)) continue;
    if (u > to) {
      if (u < next) next = u;
    } else {
      rows++;
      if (u > last) last = u;
    }
  }
  return { rows, last, next };
}

/**
 * `score` takes a value to u and must rise. The log-density is interpolated in asinh(u / core),
 * so `core` should be about the width of its peak. The value is −Infinity if a row is impossible.
 */
export function sumLogDensity(
  sample: Sample,
  score: Evaluator,
  logDensity: Evaluator,
  core: number,
): Sums {
  const sums = { value: 0, slope: 0, slopeU: 0, bend: 0, bendU: 0, bendUU: 0 };
  const series = new Float64Array(NODES);
  const f = (y: number): number => logDensity(core * sinh(y));
  let from = score(sample.min);
  let width = FIRST_WIDTH;
  if (!Number.isFinite(from / core + score(sample.max) / core)) sums.value = -Infinity;

  // Each round passes at least one row, or halves a width that only a passed row can double.
  while (from < Infinity && sums.value > -Infinity) {
    const start = asinh(from / core);
    const { rows, last, next } = survey(
      sample,
      score,
      from,
      Math.max(from, core * sinh(start + width)),
    );
    const isShared = rows > FEW_ROWS && last > from && width >= LEAST_WIDTH;
    const half = Math.max(asinh(last / core) - start, Math.min(width, SHORTEST_FIT)) / 2;
    if (isShared && !interpolate(f, start + half, half, series)) {
      width = half;
      continue;
    }
    let known = NaN;
    let [value, slope, bend] = [0, 0, 0];
    let panelValue = 0;
    for (let row = 0; row < sample.values.length; row++) {
      const u = score(sample.values[row]);
      if (!(u >= from && u <= last)) continue;
      const weight = weightAt(sample, row);
      if (weight === 0) continue;
      if (u !== known) {
        const y = asinh(u / core);
        [value, slope, bend] = isShared
          ? jetOfSeries(series, (y - start) / half - 1, half)
          : jetByDifferences(f, y);
        known = u;
      }
      const rate = 1 / hypot(u, core);
      const lean = u * rate;
      const curve = weight * (bend - slope * lean);
      panelValue += weight * value;
      sums.slope += weight * slope * rate;
      sums.slopeU += weight * slope * lean;
      sums.bend += curve * rate * rate;
      sums.bendU += curve * rate * lean;
      sums.bendUU += curve * lean * lean;
    }
    sums.value += panelValue;
    from = next;
    width = Math.min(1.5 * width, Math.max(FIRST_WIDTH, start + 2 * half));
  }
  return sums;
}
