import type { Evaluator, Family } from '../family.js';
import { requirePositive } from '../fitting/checks.js';
import { drawsFromNormal } from '../forms/draws.js';
import { normalFitting } from '../forms/fits/normal.js';
import { densityAtScore, formulasFromScore } from '../forms/normal-score.js';
import { LOG_SQRT_2PI } from '../math/constants.js';
import { exp, expm1, log } from '../math/elementary.js';
import { SMALLEST, SQUARE_IS_LOST } from '../math/format.js';
import { positiveLog } from '../math/log.js';
import { expTimes } from '../math/wide-range.js';

type Parameters = readonly [mu: number, sigma: number];

/** With a sigma of zero, the score is −∞ below the median and +∞ from it on. */
function score([mu, sigma]: Parameters): Evaluator {
  const top = sigma === 0 ? exp(mu) : Infinity;
  const bottom = sigma === 0 && top > 0 ? top : SMALLEST;
  return (x) => {
    const z = (positiveLog(x) - mu) / sigma;
    return x < bottom ? -Infinity : x >= top ? Infinity : z;
  };
}

function point([mu, sigma]: Parameters): Evaluator {
  return (z) => exp(sigma === 0 && !Number.isNaN(z) ? mu : mu + sigma * z);
}

/** The same for a finite score, as every draw is. */
function drawnPoint([mu, sigma]: Parameters): Evaluator {
  return (z) => exp(mu + sigma * z);
}

/** A density, or its logarithm, that is `nothing` outside the support and infinite at a point mass. */
function density(
  [mu, sigma]: Parameters,
  nothing: number,
  inside: (z: number, x: number, logX: number) => number,
): Evaluator {
  const median = exp(mu);
  return (x) => {
    if (x <= 0 || x === Infinity) return nothing;
    const logX = log(x);
    // exp and log do not undo each other exactly, and either may have placed the mass.
    if (sigma === 0 && x > 0) return x === median || logX === mu ? Infinity : nothing;
    return inside((logX - mu) / sigma, x, logX);
  };
}

/** log X is normal, with mean mu and standard deviation sigma. */
export const lognormal: Family<Parameters> = {
  name: 'Lognormal',
  parameters: [
    { name: 'mu', default: 0, domain: 'real' },
    { name: 'sigma', default: 1, domain: 'nonnegative' },
  ],
  discrete: false,

  support: ([mu, sigma]) => (sigma === 0 ? [exp(mu), exp(mu)] : [0, Infinity]),
  mean: ([mu, sigma]) => exp(mu + 0.5 * sigma * sigma),
  variance([mu, sigma]) {
    const share = sigma < SQUARE_IS_LOST ? sigma : Math.sqrt(-expm1(-sigma * sigma));
    const deviation = sigma === 0 ? 0 : expTimes(mu + sigma * sigma, share);
    return deviation * deviation;
  },

  pdf([mu, sigma]) {
    const factor = 1 / Math.sqrt(sigma);
    return density([mu, sigma], 0, (z, x) => densityAtScore(z, factor / Math.sqrt(x)));
  },
  logPdf([mu, sigma]) {
    const logFactor = -LOG_SQRT_2PI - log(sigma);
    return density([mu, sigma], -Infinity, (z, _x, logX) => logFactor - logX - 0.5 * z * z);
  },
  ...formulasFromScore(score, point),
  ...drawsFromNormal(drawnPoint),

  fitting: normalFitting('Lognormal', log, requirePositive),
};
