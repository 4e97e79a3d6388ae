import type { Evaluator, Family } from '../family.js';
import { LOG_SQRT_2PI, TWO_TO_64 } from '../math/constants.js';
import { log } from '../math/elementary.js';
import { INVERSE_SQRT_2PI, rootOfBell } from '../math/normal.js';
import { normalFitting } from './normal-fit.js';
import { fromNormalScore } from './normal-score.js';
import { allowingZeroScale } from './zero-scale.js';

type Parameters = readonly [mu: number, sigma: number];

/** With a scale this large, x − mu can overflow at an ordinary z unless both are halved. */
function shrinkFor(sigma: number): number {
  return sigma > 1e300 ? 0.5 : 1;
}

/** x ↦ (x − mu) / sigma. */
export function standardising([mu, sigma]: Parameters): Evaluator {
  const shrink = shrinkFor(sigma);
  const centre = mu * shrink;
  const scale = sigma * shrink;
  return (x) => (x * shrink - centre) / scale;
}

/** z ↦ mu + sigma z. */
export function unstandardising([mu, sigma]: Parameters): Evaluator {
  const shrink = shrinkFor(sigma);
  const centre = mu * shrink;
  const scale = sigma * shrink;
  const grow = 1 / shrink;
  return (z) => (centre + scale * z) * grow;
}

/** The normal density, times a weight. */
export function weightedDensity([mu, sigma]: Parameters, weight: number): Evaluator {
  const scoreOf = standardising([mu, sigma]);
  // Two factors, because the reciprocal of a subnormal overflows.
  const first = sigma < 1e-300 ? TWO_TO_64 : 1;
  const second = (weight * INVERSE_SQRT_2PI) / (sigma * first);
  return (x) => {
    const root = rootOfBell(scoreOf(x));
    return root * first * (root * second);
  };
}

/** The logarithm of weightedDensity. */
export function logWeightedDensity([mu, sigma]: Parameters, weight: number): Evaluator {
  const scoreOf = standardising([mu, sigma]);
  const logFactor = log(weight) - LOG_SQRT_2PI - log(sigma);
  return (x) => {
    const z = scoreOf(x);
    return logFactor - 0.5 * z * z;
  };
}

/** f(x) = exp(−z² / 2) / (sigma √2π), where z = (x − mu) / sigma. */
export const normal: Family<Parameters> = allowingZeroScale<Parameters>(
  { location: 0, scale: 1 },
  {
    name: 'Normal',
    parameters: [
      { name: 'mu', default: 0, domain: 'real' },
      { name: 'sigma', default: 1, domain: 'nonnegative', isScale: true },
    ],
    discrete: false,

    support: () => [-Infinity, Infinity],
    mean: ([mu]) => mu,
    variance: ([, sigma]) => sigma * sigma,

    pdf: (parameters) => weightedDensity(parameters, 1),
    logPdf: (parameters) => logWeightedDensity(parameters, 1),
    ...fromNormalScore(standardising, unstandardising),

    fitting: normalFitting('Normal', (x) => x),
  },
);
