/** Poisson and binomial draws, in a time that does not grow with the parameters. */
import { failToConverge } from '../errors.js';
import { logBinomialMass, logPoissonMass } from '../math/count-masses.js';
import { exp, log, log1p } from '../math/elementary.js';
import { uniform } from './uniform.js';

/** The mean from which the hats below cover their distributions. */
const REJECTION_FROM = 10;
/** Below a mean of 10, the mass beyond this count is far less than a uniform draw can resolve. */
const LONGEST_WALK = 100;
/** Seven tries in ten succeed, at the worst. */
const MAX_TRIES = 200;

/** Inversion, walking up from zero; `growth(k)` is the mass at k + 1 over that at k. */
function walkUp(massAtZero: number, greatest: number, growth: (k: number) => number): number {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    let remaining = uniform();
    let mass = massAtZero;
    for (let k = 0; k <= Math.min(greatest, LONGEST_WALK); k++) {
      if (remaining <= mass) return k;
      remaining -= mass;
      mass *= growth(k);
    }
  }
  return failToConverge();
}

/** The hat of Hörmann's transformed rejection (1993), in the notation of his PTRS and BTRS. */
interface Hat {
  readonly a: number;
  readonly b: number;
  readonly mean: number;
  readonly shift: number;
  /** A point below this height, away from the edges, is accepted unseen. */
  readonly squeeze: number;
  readonly area: number;
}

function transformedRejection(hat: Hat, greatest: number, logMass: (k: number) => number): number {
  const { a, b, mean, shift, squeeze, area } = hat;
  // The whole part is added last, since a large mean would round the fraction away.
  const whole = Math.floor(mean);
  const centre = mean - whole + shift;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const u = uniform() - 0.5;
    const v = uniform();
    const margin = 0.5 - Math.abs(u);
    const k = whole + Math.floor(((2 * a) / margin + b) * u + centre);
    if (k < 0 || k > greatest) continue;
    if (margin >= 0.07 && v <= squeeze) return k;
    if (log((v * area) / (a / (margin * margin) + b)) <= logMass(k)) return k;
  }
  return failToConverge();
}

/** A Poisson draw, for any mean of zero or more. */
export function poissonDraw(mean: number): number {
  if (mean < REJECTION_FROM) return walkUp(exp(-mean), Infinity, (k) => mean / (k + 1));
  if (mean === Infinity) return mean;
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const hat = {
    a: -0.059 + 0.02483 * b,
    b,
    mean,
    shift: 0.43,
    squeeze: 0.9277 - 3.6224 / (b - 2),
    area: 1.1239 + 1.1328 / (b - 3.4),
  };
  return transformedRejection(hat, Infinity, (k) => logPoissonMass(k, mean));
}

/** For p of at most a half. */
function rareSuccesses(trials: number, p: number): () => number {
  const mean = trials * p;
  const odds = p / (1 - p);
  const isSmall = mean < REJECTION_FROM;
  const massAtZero = isSmall ? exp(trials * log1p(-p)) : 0;
  const logPeak = isSmall ? 0 : logBinomialMass(Math.floor(mean + p), trials, p);
  const deviation = Math.sqrt(mean * (1 - p));
  const b = 1.15 + 2.53 * deviation;
  const hat = {
    a: -0.0873 + 0.0248 * b + 0.01 * p,
    b,
    mean,
    shift: 0.5,
    squeeze: 0.92 - 4.2 / b,
    area: (2.83 + 5.1 / b) * deviation,
  };
  return () =>
    isSmall
      ? walkUp(massAtZero, trials, (k) => (odds * (trials - k)) / (k + 1))
      : transformedRejection(hat, trials, (k) => logBinomialMass(k, trials, p) - logPeak);
}

export function binomialSampler(trials: number, p: number): () => number {
  const draw = rareSuccesses(trials, Math.min(p, 1 - p));
  return () => {
    const rare = draw();
    return p > 0.5 ? trials - rare : rare;
  };
}
