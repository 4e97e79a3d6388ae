/** The stable distribution of unit scale, in Nolan's S0 form. */
import { exp, expm1, log, log1p } from '../../math/elementary.js';
import { logGamma } from '../../math/log-gamma.js';
import { normalScaledTail } from '../../math/normal.js';
import { emptyTail, type Tail, tailLog } from '../../math/tail.js';
import { uniform } from '../../random/uniform.js';
import { findThreshold } from '../../solve/threshold.js';
import { acuteSine, anglesAt, logCofactor, logSineRatio, type Side, sideOf } from './angles.js';
import { integralsAt, placeOf } from './integral.js';

/** The first term of a series is enough where the second is below e to minus this of it. */
const LAST_DEPTH = 46;
const INVERSE_SQRT_4PI = 0.28209479177387814;

export interface Standard {
  readonly right: Side;
  readonly left: Side;
  /** Far out, a tail is this times (1 ± beta)·|x|^−alpha. */
  readonly tailFactor: number;
  /** Below this log |z| nothing differs from its value at z = 0. */
  readonly logCore: number;
}

export function standardOf(alpha: number, beta: number): Standard {
  const sine = acuteSine((Math.PI / 2) * Math.min(alpha, 2 - alpha));
  return {
    right: sideOf(alpha, beta),
    left: sideOf(alpha, -beta),
    tailFactor: (exp(logGamma(1 + alpha)) * sine) / (Math.PI * alpha),
    logCore: logGamma(1 / alpha) - logGamma(2 / alpha) - LAST_DEPTH,
  };
}

function tailOf(isUpper: boolean, exponent: number, factor: number): Tail {
  return { isUpper, exponent, factor, slope: 0 };
}

/**
 * The smaller tail at x, or the density in the same form. `logSize` is log |x|, which still counts
 * where x itself has overflowed.
 */
export function evaluate(standard: Standard, x: number, logSize: number, isDensity: boolean): Tail {
  const { right, left } = standard;
  const { alpha, gap } = right;
  if (!(logSize < Infinity)) return emptyTail(x > 0, x);
  if (alpha === 2) {
    const factor = isDensity ? INVERSE_SQRT_4PI : normalScaledTail(Math.abs(x) * Math.SQRT1_2);
    return tailOf(x > 0, -0.25 * x * x, factor);
  }
  const weight = standard.tailFactor * (x > 0 ? 1 + right.beta : 1 + left.beta);
  if (weight > 0 && Math.min(alpha, 1) * logSize > LAST_DEPTH) {
    const power = isDensity ? alpha + 1 : alpha;
    return tailOf(x > 0, -power * logSize, isDensity ? alpha * weight : weight);
  }

  const isRight = x + right.skew >= 0;
  const side = isRight ? right : left;
  const { span, rest } = side;
  const z = Math.abs(x + right.skew);
  const logZ = z < Infinity ? log(z) : logSize;
  if (span === 0) return emptyTail(isRight, x);
  if (z === 0 || (logZ < standard.logCore && rest > 0)) {
    const angle = Math.min(span, rest);
    if (angle === 0) return emptyTail(!isRight, x);
    if (!isDensity) return tailOf(isRight === span < rest, 0, angle / Math.PI);
    const exponent = logGamma(1 + 1 / alpha) - log(side.norm) / alpha;
    return tailOf(isRight, exponent, acuteSine(angle) / Math.PI);
  }

  const { floor, value, complement } = integralsAt(
    placeOf(side, isRight ? x : -x, logZ),
    isDensity,
  );
  if (isDensity) {
    const factor = (alpha * value) / (Math.PI * Math.abs(gap));
    const isInRange = Math.abs(logZ) < 300;
    return tailOf(isRight, isInRange ? -floor : -floor - logZ, isInRange ? factor / z : factor);
  }
  // e⁻ᵍ gives the outer tail above alpha = 1, and the inner one below it.
  const isOuter = gap > 0;
  const direct = (isOuter ? value : value + rest) / Math.PI;
  const opposite =
    (complement * exp(-floor) - span * expm1(-floor) + (isOuter ? rest : 0)) / Math.PI;
  return opposite < 0.5
    ? tailOf(isRight !== isOuter, 0, opposite)
    : tailOf(isRight === isOuter, -floor, direct);
}

export function logDensityAt(standard: Standard, x: number, logSize: number): number {
  const { factor, exponent } = evaluate(standard, x, logSize, true);
  return log(factor) + exponent;
}

/** Below alpha = 1, a wholly skewed distribution ends at z = 0. */
export function standardSupport({ right, left }: Standard): readonly [number, number] {
  const edge = 0 - right.skew;
  return [
    left.span === 0 && right.alpha < 1 ? edge : -Infinity,
    right.span === 0 && right.alpha < 1 ? edge : Infinity,
  ];
}

/** `unit` times the point with p below it and q above. */
export function quantileAt(standard: Standard, p: number, q: number, unit: number): number {
  const [least, greatest] = standardSupport(standard);
  if (!(p > 0 && q > 0)) return unit * (p === 0 ? least : q === 0 ? greatest : NaN);
  const isUpper = q < p;
  const target = log(isUpper ? q : p);
  const logUnit = log(unit);
  const excess = (offset: number): number => {
    const tail = evaluate(standard, offset / unit, log(Math.abs(offset)) - logUnit, false);
    const error = tailLog(tail, isUpper) - target;
    // Closer than this, the search would only follow rounding.
    if (Math.abs(error) <= -2 * Number.EPSILON * target) return 0;
    return isUpper ? -error : error;
  };
  return findThreshold(excess, unit * least, unit * greatest);
}

/** Chambers, Mallows and Stuck: the x at which g, at a uniform θ, equals an exponential draw. */
export function drawStandard({ right, left }: Standard): number {
  const isRight = uniform() * (right.span + left.span) < right.span;
  const side = isRight ? right : left;
  const { alpha, gap, skew, norm, span } = side;
  const share = uniform();
  const angles = anglesAt(side, span * share, span * (1 - share));
  const logBase = (gap / alpha) * (log(-log(uniform())) - logCofactor(side, angles));
  const logScaled = logBase - logSineRatio(angles);
  const x =
    skew > 1
      ? skew * expm1(logScaled + 0.5 * log1p(1 / (skew * skew)))
      : norm * exp(logScaled) - skew;
  return isRight ? x : -x;
}
