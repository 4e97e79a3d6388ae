import type { Evaluator, Family } from '../family.js';
import { fromQuantile } from '../forms/from-quantile.js';
import { clamp, densityOf, logShareOf, logWidth, pointAt, shareOf } from '../forms/segment.js';
import { log, log1p } from '../math/elementary.js';

type Corners = readonly [a: number, b: number, c: number];

/** The mass between an end and a point x on that end's side of the peak. */
function cornerMass(x: number, end: number, peak: number, otherEnd: number): number {
  return shareOf(x, end, otherEnd) * shareOf(x, end, peak);
}

function cdf([a, b, c]: Corners): Evaluator {
  const left = shareOf(b, a, c);
  const right = shareOf(b, c, a);
  return (x) => {
    const beyond = cornerMass(x, c, b, a);
    const past = shareOf(x, b, c);
    const falling =
      beyond < 0.5 ? Math.max(left, 1 - beyond) : Math.min(0.5, left + right * past * (2 - past));
    return x <= a ? 0 : x >= c ? 1 : x <= b ? cornerMass(x, a, b, c) : falling;
  };
}

function survival([a, b, c]: Corners): Evaluator {
  const mirrored = cdf([-c, -b, -a]);
  return (x) => mirrored(-x);
}

function logCdf([a, b, c]: Corners): Evaluator {
  const above = survival([a, b, c]);
  const below = cdf([a, b, c]);
  return (x) => {
    if (x <= a) return -Infinity;
    const p = below(x);
    if (p > 0.5) return log1p(0 - above(x));
    if (x <= b) return logShareOf(x, a, c) + logShareOf(x, a, b);
    // (x − A)/(C − A) times a factor between 1 and 2, so that nothing underflows.
    return logShareOf(x, a, c) + log1p(shareOf(b, x, a) * shareOf(x, c, b));
  };
}

/** The quantile at a probability p whose complement q is also known. */
function quantile([a, b, c]: Corners): (p: number, q: number) => number {
  const left = shareOf(b, a, c);
  const right = shareOf(b, c, a);
  return (p, q) => {
    const pastPeak = p < q ? p - left : right - q;
    const isLeft = pastPeak < 0 || right === 0;
    const side = isLeft ? left : right;
    const fromEnd = Math.sqrt((isLeft ? p : q) / side);
    const fromPeak = Math.abs(pastPeak) / (side * (1 + fromEnd));
    if (p === 0) return a;
    return isLeft ? pointAt(fromEnd, fromPeak, a, b) : pointAt(fromPeak, fromEnd, b, c);
  };
}

/** The density rises in a straight line from A to its peak at B, and falls in another to C. */
export const triangular: Family<Corners> = {
  name: 'Triangular',
  parameters: [
    { name: 'A', default: 0, domain: 'real', isScale: true },
    { name: 'B', default: 0.5, domain: 'real', isScale: true },
    { name: 'C', default: 1, domain: 'real', isScale: true },
  ],
  constraints: [
    { rule: 'A must be below C', holds: ([a, , c]) => a < c },
    { rule: 'B must lie between A and C', holds: ([a, b, c]) => a <= b && b <= c },
  ],
  discrete: false,

  support: ([a, , c]) => [a, c],
  mean([a, b, c]) {
    const sum = a + b + c;
    return clamp(Number.isFinite(sum) ? sum / 3 : a / 3 + b / 3 + c / 3, a, c);
  },
  variance([a, b, c]) {
    const width = c - a;
    return width * ((width * (1 - shareOf(b, a, c) * shareOf(b, c, a))) / 18);
  },

  pdf([a, b, c]) {
    return (x) => {
      if (x < a || x > c) return 0;
      const height = x === b ? 1 : Math.abs(shareOf(x, x < b ? a : c, b));
      return densityOf(2 * height, a, c);
    };
  },
  cdf,
  survival,
  logPdf([a, b, c]) {
    const logPeak = log(2) - logWidth(a, c);
    return (x) => {
      if (x < a || x > c) return -Infinity;
      return x === b ? logPeak : logPeak + logShareOf(x, x < b ? a : c, b);
    };
  },
  logCdf,
  logSurvival([a, b, c]) {
    const mirrored = logCdf([-c, -b, -a]);
    return (x) => mirrored(-x);
  },
  ...fromQuantile(quantile),
};
