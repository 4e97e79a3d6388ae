import { StatcoderError } from '../../errors.js';
import { representable, requireMaximum, requireSpread } from '../../fitting/checks.js';
import type { SolverOptions } from '../../fitting/fitting.js';
import type { LikelihoodSearch } from '../../fitting/maximum-likelihood.js';
import { type Sample, sumOver } from '../../fitting/sample.js';
import { clamp } from '../../forms/segment.js';
import { standardising } from '../../forms/standardising.js';
import { log } from '../../math/elementary.js';
import { CONVERGED, isOutOfBudget, maximise, NO_MAXIMUM } from '../../solve/optimise.js';
import {
  alphaAt,
  type Chart,
  chartAt,
  expandAt,
  parametersAt,
  PEAKED_ALPHA,
  stableLogLikelihood,
  type StableParameters,
} from './chart.js';
import { stableStart } from './start.js';

/** The likelihood of any sample has no bound as alpha and gam fall to zero around one value. */
const LEAST_ALPHA = 0.1;
const LEAST_LOG_SCALE = -40;
/** How far alpha may stray past PEAKED_ALPHA before the search changes its chart. */
const OVERLAP = 0.15;
const MOST_CHARTS = 6;
/** A beta this close to ±1 has reached it. */
const BETA_ROUNDING = 1e-9;
/** A search starts no closer to ±1, where the slope in its coordinate vanishes. */
const INSIDE_BETA = 0.99;

/** Closer to 2 than this, alpha no longer changes the likelihood of any row that matters. */
function normalMargin(sample: Sample): number {
  return 1e-4 / sample.count;
}

/** Newton's method, in whichever chart suits alpha. Reaching alpha = 2 counts as NO_MAXIMUM. */
function climb(
  sample: Sample,
  start: StableParameters,
  isFree: Chart['isFree'],
  solver: SolverOptions,
): LikelihoodSearch<StableParameters> {
  let estimate = start;
  let logLikelihood = -Infinity;
  let outcome = NO_MAXIMUM;
  for (let round = 0; round < MOST_CHARTS; round++) {
    const chart = chartAt(estimate, isFree);
    const hasStrayed = (alpha: number): boolean =>
      chart.isPeaked ? alpha > PEAKED_ALPHA + OVERLAP : isFree[3] && alpha < PEAKED_ALPHA - OVERLAP;
    const found = maximise(
      {
        size: sample.count,
        expand: (point, floor) => expandAt(chart, sample, point, floor),
        escaped(point) {
          const alpha = alphaAt(chart, point[0]);
          const isAtLimit = alpha < LEAST_ALPHA || alpha > 2 - normalMargin(sample);
          return hasStrayed(alpha) || (isFree[0] && isAtLimit) || point[2] < LEAST_LOG_SCALE;
        },
      },
      [0, 0, 0, 0],
      solver,
    );
    logLikelihood = found.value - sample.count * log(chart.origin[2]);
    estimate = parametersAt(chart, found.point);
    outcome = found.outcome;
    if (outcome !== NO_MAXIMUM || !hasStrayed(estimate[0])) break;
  }
  return { estimate, logLikelihood, outcome };
}

/** The greatest likelihood with some parameters held. A shape on its limit could not leave it. */
export function searchStable(
  sample: Sample,
  [alpha, beta, gam, delta]: StableParameters,
  solver: SolverOptions,
  held: readonly string[],
): LikelihoodSearch<StableParameters> {
  const movesAlpha = !held.includes('alpha');
  const movesBeta = !held.includes('beta') && (movesAlpha || alpha < 2);
  return climb(
    sample,
    [
      movesAlpha ? Math.min(alpha, 1.99) : alpha,
      movesBeta ? clamp(beta, -INSIDE_BETA, INSIDE_BETA) : beta,
      gam,
      delta,
    ],
    [movesAlpha, movesBeta, !held.includes('gam'), !held.includes('delta')],
    solver,
  );
}

/** The best fit with alpha = 2, at which beta has no effect. */
function normalFit(sample: Sample, [, , gam, delta]: StableParameters): StableParameters {
  const score = standardising([delta, gam]);
  const mean = sumOver(sample, score) / sample.count;
  const squares = sumOver(sample, (x) => (score(x) - mean) * (score(x) - mean));
  return [2, 0, gam * Math.sqrt(squares / (2 * sample.count)), delta + gam * mean];
}

/** A search that fails at so small an alpha was narrowing onto one value. */
function requireNoSpike(alpha: number, outcome: number): void {
  if (outcome === CONVERGED || isOutOfBudget(outcome) || alpha > 2 * LEAST_ALPHA) return;
  throw new StatcoderError(
    'no-estimate',
    'Stable has no finite estimate: the likelihood rises without bound as alpha and gam fall around one value, so data has too few distinct values, or tails too heavy',
  );
}

export function fitStable(sample: Sample, solver: SolverOptions): StableParameters {
  requireSpread('Stable', sample);
  let start = stableStart(sample);
  const normal = normalFit(sample, start);
  const normalLikelihood = stableLogLikelihood(sample, normal);
  const margin = normalMargin(sample);
  // A search that ends at alpha = 2 has lost sight of beta, so both ways back in are tried.
  for (let round = 0; round < 3; round++) {
    if (round === 0 || stableLogLikelihood(sample, start) > normalLikelihood) {
      const { estimate, logLikelihood, outcome } = climb(
        sample,
        start,
        [true, true, true, true],
        solver,
      );
      const [alpha, beta, gam, delta] = estimate;
      if (isOutOfBudget(outcome) || (alpha <= 2 - margin && !(logLikelihood <= normalLikelihood))) {
        requireNoSpike(alpha, outcome);
        requireMaximum('Stable', outcome);
        const isAtLimit = Math.abs(beta) > 1 - BETA_ROUNDING;
        return [alpha, isAtLimit ? Math.sign(beta) : beta, representable('Stable', gam), delta];
      }
    }
    start = [2 - 10 * margin, round === 0 ? -INSIDE_BETA : INSIDE_BETA, normal[2], normal[3]];
  }
  return normal;
}
