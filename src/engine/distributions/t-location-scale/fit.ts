/** Maximum likelihood for tLocationScale, by Newton's method in mu, log sigma and log nu. */
import { StatcoderError } from '../../errors.js';
import { representable, requireMaximum, requireSpread } from '../../fitting/checks.js';
import type { Covariance, SolverOptions } from '../../fitting/fitting.js';
import { covarianceFromHessian } from '../../fitting/information.js';
import type { LikelihoodSearch } from '../../fitting/maximum-likelihood.js';
import type { Observations } from '../../fitting/observations.js';
import { momentsOf, quantileOf } from '../../fitting/outline.js';
import { isCensoredAt, type Sample, sumOver, weightAt } from '../../fitting/sample.js';
import { sumTerms } from '../../fitting/sums.js';
import { survivalTerms } from '../../forms/fits/censored-shape.js';
import { normalLogLikelihood } from '../../forms/fits/normal.js';
import { standardising } from '../../forms/standardising.js';
import { exp, log, log1p } from '../../math/elementary.js';
import { LARGEST, MODERATE, PRECISION_CAVEAT, STUDENT_MOST_DEGREES } from '../../math/format.js';
import { digammaExcess, trigammaExcess } from '../../math/log-gamma.js';
import { studentLogCdf, studentLogHeight, studentLogPdf } from '../../math/student.js';
import { CONVERGED, type Expansion, maximise } from '../../solve/optimise.js';

type Parameters = readonly [mu: number, sigma: number, nu: number];

/** A log-likelihood and its derivatives in mu / sigma (m), log sigma (s) and log nu (n). */
type Terms = readonly [
  value: number,
  m: number,
  s: number,
  n: number,
  mm: number,
  ms: number,
  ss: number,
  mn: number,
  sn: number,
  nn: number,
];

const NAME = 'tLocationScale';
const PICKS = 32;
const STARTS = 8;
const FIRST_DEGREES = 4;
const CLUSTER_DEGREES = 0.7;
/** With a lighter tail than this, the likelihood has one peak in mu and sigma for each nu nearby. */
const LEAST_SURE_DEGREES = 1.2;
/** The interquartile range of t with FIRST_DEGREES. */
const FIRST_RANGE = 1.48;
/** Beyond this the likelihood cannot be told from the Normal one. */
const MOST_DEGREES = STUDENT_MOST_DEGREES;
/** A scale that has shrunk by e to these powers has collapsed, or was about to when it stalled. */
const COLLAPSED = -60;
const COLLAPSING = -10;
const HUGE_SCORE = 10 * MODERATE;

/** The failures of evenly spaced rows, in order: outliers would ruin a start from moments. */
function pickFailures(sample: Sample, picks: Float64Array): void {
  let taken = 0;
  let seen = 0;
  for (let row = 0; row < sample.values.length; row++) {
    seen += isCensoredAt(sample, row) ? 0 : weightAt(sample, row);
    for (; taken < PICKS && (taken + 0.5) * sample.failures < seen * PICKS; taken++) {
      let slot = taken;
      for (; slot > 0 && picks[slot - 1] > sample.values[row]; slot--)
        picks[slot] = picks[slot - 1];
      picks[slot] = sample.values[row];
    }
  }
}

/** Start 0 spans the middle half of the picks. The others are heavy tails around each eighth. */
function startAt(sample: Sample, picks: Float64Array, start: number): Parameters {
  const middle = start === 0 ? PICKS / 2 : (start * PICKS) / 8;
  const reach = start === 0 ? PICKS / 4 : PICKS / 8 - 1;
  const nu = start === 0 ? FIRST_DEGREES : CLUSTER_DEGREES;
  const centre = picks[middle];
  const range = picks[middle + reach] / FIRST_RANGE - picks[middle - reach - 1] / FIRST_RANGE;
  if (range > 0) return [centre, range < LARGEST ? range : LARGEST, nu];
  return [centre, sumOver(sample, (x) => Math.abs(x - centre) / sample.count), nu];
}

/** Five sums give every derivative. Here k = nu / (nu + z²) and r = 1 − k. */
function failureTerms(sample: Sample, scoreOf: (x: number) => number, nu: number): Terms {
  const inverse = 1 / nu;
  const logNu = log(nu);
  const [kernel, r, rk, zk, zkk] = sumTerms(sample, (x, isCensored) => {
    const score = isCensored ? 0 : scoreOf(x);
    const isHuge = Math.abs(score) > HUGE_SCORE;
    const z = isHuge ? HUGE_SCORE : score;
    const odds = z * z * inverse;
    const logarithm = log1p(isHuge ? Math.abs(score) : odds);
    const k = 1 / (1 + odds);
    return [isHuge ? 2 * logarithm - logNu : logarithm, odds * k, odds * k * k, z * k, z * k * k];
  });
  const count = sample.failures;
  const half = nu / 2;
  const share = nu / (nu + 1);
  const heightSlope =
    half * log1p(inverse) - 0.5 + digammaExcess(half) - share * digammaExcess(half + 0.5);
  const heightBend =
    heightSlope +
    0.5 / (nu + 1) +
    share * share * trigammaExcess(half + 0.5) -
    trigammaExcess(half);
  const sn = nu * (r - rk) - rk;
  return [
    count * studentLogHeight(nu) - (half + 0.5) * kernel,
    zk / share,
    (nu + 1) * r - count,
    count * heightSlope + half * (r - kernel) + 0.5 * r,
    (r + 2 * rk - count) / share,
    (-2 * zkk) / share,
    -2 * (nu + 1) * rk,
    zk - zkk / share,
    sn,
    count * heightBend + half * (r - kernel) + 0.5 * sn,
  ];
}

function censoredTerms(sample: Sample, scoreOf: (x: number) => number, nu: number): Terms {
  const termsAt = survivalTerms(nu, (degrees) => {
    const logCdf = studentLogCdf(degrees);
    const logPdf = studentLogPdf(degrees);
    return (z) => {
      const logSurvival = logCdf(-z);
      return [logSurvival, exp(logPdf(z) - logSurvival)];
    };
  });
  return sumTerms<Terms>(sample, (x, isCensored) => {
    if (!isCensored) return [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    const z = scoreOf(x);
    const { value, byShape, byShapeTwice, hazard, hazardByShape } = termsAt(z);
    const mm = -hazard * (hazard - (nu + 1) / (nu / z + z));
    const ms = z * mm - hazard;
    const sn = z * hazardByShape;
    return [value, hazard, z * hazard, byShape, mm, ms, z * ms, hazardByShape, sn, byShapeTwice];
  });
}

/** The log-likelihood at z = scoreOf(x), with sigma and the coordinate of mu in a common unit. */
function expand(
  sample: Sample,
  scoreOf: (x: number) => number,
  sigma: number,
  nu: number,
): Expansion {
  let terms = failureTerms(sample, scoreOf, nu);
  if (sample.censoring !== undefined && sample.failures < sample.count) {
    const censored = censoredTerms(sample, scoreOf, nu);
    terms = terms.map((term, i) => term + censored[i]) as readonly number[] as Terms;
  }
  const [value, m, s, n, mm, ms, ss, mn, sn, nn] = terms;
  return {
    value: value - sample.failures * log(sigma),
    gradient: [m / sigma, s, n],
    hessian: [
      [mm / sigma / sigma, ms / sigma, mn / sigma],
      [ms / sigma, ss, sn],
      [mn / sigma, sn, nn],
    ],
  };
}

function climb(
  sample: Sample,
  [centre, spread, degrees]: Parameters,
  solver: SolverOptions,
): LikelihoodSearch<Parameters> {
  const standardise = standardising([centre, representable(NAME, spread)]);
  const { point, value, outcome } = maximise(
    {
      size: sample.failures,
      expand([m, s, n]) {
        const shrink = exp(-s);
        const scoreOf = (x: number): number => (standardise(x) - m) * shrink;
        return expand(sample, scoreOf, exp(s), degrees * exp(n));
      },
      escaped: ([, s, n]) => s < COLLAPSED || degrees * exp(n) > MOST_DEGREES,
    },
    [0, 0, 0],
    solver,
  );
  const isCollapsed = outcome !== CONVERGED && point[1] < COLLAPSING;
  return {
    estimate: [centre + spread * point[0], spread * exp(point[1]), degrees * exp(point[2])],
    logLikelihood: isCollapsed ? Infinity : value - sample.failures * log(spread),
    outcome,
  };
}

/**
 * The likelihood has no bound as sigma and nu shrink around any one value, so the estimate is the
 * highest local maximum, if that beats the Normal limit. A robust start mostly settles the matter.
 */
export function fitStudent(sample: Sample, solver: SolverOptions): Parameters {
  requireSpread(NAME, sample);
  const limit = normalLogLikelihood(NAME, sample, solver);
  const picks = new Float64Array(PICKS);
  pickFailures(sample, picks);
  let best: Parameters = [NaN, NaN, NaN];
  let greatest = limit;
  let [isCollapsed, failure] = [false, CONVERGED];
  for (let start = 0; start < STARTS; start++) {
    const { estimate, logLikelihood, outcome } = climb(
      sample,
      startAt(sample, picks, start),
      solver,
    );
    const isInside = outcome === CONVERGED && estimate[2] <= MOST_DEGREES;
    if (isInside && logLikelihood > greatest) [best, greatest] = [estimate, logLikelihood];
    if (start > 0) continue;
    // In a small sample, a few close values are enough for a higher peak.
    if (best[2] > LEAST_SURE_DEGREES && sample.failures > PICKS) break;
    isCollapsed = logLikelihood === Infinity;
    if (!isInside && estimate[2] <= MOST_DEGREES) failure = outcome;
  }
  if (greatest > limit) return [best[0], representable(NAME, best[1]), best[2]];
  if (isCollapsed) {
    throw new StatcoderError(
      'no-estimate',
      `${NAME} has no finite estimate: sigma shrinks to 0 around one value of data`,
    );
  }
  requireMaximum(NAME, failure);
  throw new StatcoderError(
    'no-estimate',
    `${NAME} has no finite estimate${PRECISION_CAVEAT}: nu grows without bound, so fit Normal to data instead`,
  );
}

/** The inverse of the observed information. */
export function studentCovariance(sample: Sample, [mu, sigma, nu]: Parameters): Covariance {
  const { hessian } = expand(sample, standardising([mu, sigma]), 1, nu);
  return covarianceFromHessian(hessian, [sigma, sigma, nu]);
}

/** For the general fit: light tails around the mean, and heavy ones around each likely cluster. */
export function studentStarts(data: Observations): readonly Parameters[] {
  const [mean, deviation] = momentsOf(data);
  const around = (share: number): Parameters => {
    const range = quantileOf(data, share + 0.125) - quantileOf(data, share - 0.125);
    return [quantileOf(data, share), range || deviation / 8, 1];
  };
  return [[mean, deviation, 4 * FIRST_DEGREES], around(0.5), around(0.25), around(0.75)];
}
