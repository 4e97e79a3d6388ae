import { StatcoderError } from '../errors.js';
import { NUMBER_NAME, PRECISION_CAVEAT } from '../math/format.js';
import { CONVERGED, NO_MAXIMUM, OUT_OF_EVALUATIONS, OUT_OF_ITERATIONS } from '../solve/optimise.js';
import { type Observations, shareOnePoint } from './observations.js';
import { type Sample, spanOf } from './sample.js';

export function requirePositive(family: string, sample: Sample): void {
  if (sample.min <= 0) {
    throw new StatcoderError('outside-support', `data for ${family} must be positive`);
  }
}

export function requireNonnegative(family: string, sample: Sample): void {
  if (sample.min < 0) {
    throw new StatcoderError('outside-support', `data for ${family} must not be negative`);
  }
}

/** For a family whose only parameter is a positive scale. */
export function requireNotAllZero(family: string, sample: Sample): void {
  if (sample.max === 0) {
    throw new StatcoderError('degenerate-sample', `data for ${family} must not be all zero`);
  }
}

/**
 * For a family that can narrow to a point, where the likelihood has no bound: refuses constant
 * data, and censored data that one value would explain.
 */
export function requireSpread(family: string, sample: Sample): void {
  if (sample.min === sample.max && sample.hasLeft !== true) failForNoSpread(family);
  if (sample.censoring === undefined) return;
  const [low, high] = spanOf(sample, false);
  if (low < high) return;
  if (sample.hasLeft === true) failForCommonPoint(family);
  throw new StatcoderError(
    'no-estimate',
    `${family} has no finite estimate: every uncensored value of data is the largest value`,
  );
}

/** The same for rows of any kind. */
export function requireNoCommonPoint(family: string, data: Observations): void {
  if (shareOnePoint(data)) {
    throw new StatcoderError(
      data.failures === data.count ? 'degenerate-sample' : 'no-estimate',
      `${family} has no finite estimate: one value agrees with every row of data`,
    );
  }
}

export function failForCommonPoint(family: string): never {
  throw new StatcoderError(
    'no-estimate',
    `${family} has no finite estimate: one value agrees with every row of data`,
  );
}

export function failForNoSpread(family: string): never {
  throw new StatcoderError(
    'degenerate-sample',
    `data for ${family} must have at least two distinct values`,
  );
}

/** Returns a positive estimate, unless it has overflowed or underflowed. */
export function representable(family: string, estimate: number): number {
  if (estimate > 0 && Number.isFinite(estimate)) return estimate;
  throw new StatcoderError(
    'no-estimate',
    `the ${family} estimate is beyond the range of a ${NUMBER_NAME}: rescale data`,
  );
}

/** Turns the outcome of a search that found no maximum into the error that says why. */
export function requireMaximum(family: string, outcome: number): void {
  if (outcome === CONVERGED) return;
  if (outcome === NO_MAXIMUM) {
    throw new StatcoderError(
      'no-estimate',
      `${family} has no finite estimate: the likelihood of data rises towards a limit of the family${PRECISION_CAVEAT}`,
    );
  }
  if (outcome === OUT_OF_ITERATIONS) {
    throw new StatcoderError(
      'no-convergence',
      `the ${family} fit did not converge within maxIter${PRECISION_CAVEAT}`,
    );
  }
  if (outcome === OUT_OF_EVALUATIONS) {
    throw new StatcoderError(
      'no-convergence',
      `the ${family} fit did not converge within maxFunEvals${PRECISION_CAVEAT}`,
    );
  }
  throw new StatcoderError(
    'no-convergence',
    `the ${family} fit did not converge: the likelihood has no smooth maximum nearby, or rounding hides it, as when data reach the ends of the range of a ${NUMBER_NAME} or differ only in their last digits${PRECISION_CAVEAT}`,
  );
}
