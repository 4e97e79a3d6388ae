import { failToConverge } from '../errors.js';
import { isAlone } from '../intrinsics.js';
import { exp, log, log1pmx } from '../math/elementary.js';
import { EPSILON } from '../math/format.js';
import { MAX_ATTEMPTS } from './attempts.js';
import { normalCandidate, standardNormal } from './normal.js';
import { moveTo, nextPlace, wordAt, WORDS } from './twister.js';
import { isSurelyPositive, stepsBelowOne, uniform } from './uniform.js';

const TWO_TO_24 = 16777216;
/** More than rounding can move the last test in isAccepted, so that its bounds never disagree. */
const BOUND_MARGIN = 1024 * EPSILON;

/** For Marsaglia and Tsang's method, with the shape itself from 1 up, and with shape + 1 below. */
export function constantsFor(shape: number): { d: number; c: number } {
  const d = (shape < 1 ? shape + 1 : shape) - 1 / 3;
  return { d, c: 1 / (3 * Math.sqrt(d)) };
}

/** Their method: t = cz for an accepted normal z, of which `cubed` makes the draw. */
export function acceptedOffset(d: number, c: number): number {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const u = uniform();
    let z = standardNormal();
    for (let retry = 0; retry < MAX_ATTEMPTS && c * z <= -1; retry++) z = standardNormal();
    const t = c * z;
    if (isAccepted(u, d, t)) return t;
  }
  return failToConverge();
}

/** As acceptedOffset. Most draws take four words and no retry, and then move the stream only once. */
function quickOffset(d: number, c: number): number {
  const place = nextPlace();
  if (isAlone() && place <= WORDS - 4) {
    const { x, isAccepted: isNormal } = normalCandidate(wordAt(place + 2), wordAt(place + 3));
    if (isNormal && isAcceptedByWord(wordAt(place), d, c * x)) {
      moveTo(place + 4);
      return c * x;
    }
  }
  return acceptedOffset(d, c);
}

/** d (1 + t)³. Rounding 1 + t would leave a large shape only every third number. */
export function cubed(d: number, t: number): number {
  return d < 1e4 ? d * ((1 + t) * (1 + t) * (1 + t)) : d + d * (t * (3 + t * (3 + t)));
}

/** The limit in isAccepted is above −¾ d t⁴ / (1 + min(t, 0)), and log u is below u − 1. */
function isSqueezed(u: number, d: number, t: number): boolean {
  return (1 - u) * (1 + 0.5 * (t - Math.abs(t))) > 0.75 * d * (t * t) * (t * t);
}

/** Whether isSqueezed holds for every u that starts with this word. Both sides are 2²⁵ times its own. */
export function isAcceptedByWord(first: number, d: number, t: number): boolean {
  return (
    isSurelyPositive(first) &&
    stepsBelowOne(first) * (2 + (t - Math.abs(t))) > 1.5 * TWO_TO_24 * d * (t * t) * (t * t)
  );
}

/** log u < z²/2 + d (1 − v + log v) for v = (1 + t)³, in a form that holds for a huge d. */
export function isAccepted(u: number, d: number, t: number): boolean {
  if (isSqueezed(u, d, t)) return true;
  if (isAlone()) {
    // The limit is −¾ d t⁴ times a mean of 1 / (1 + s), for s between 0 and t with a mean of ⅘ t.
    // That is convex, which bounds it on both sides, and a Padé approximant does so for log u.
    const quartic = 0.75 * d * (t * t) * (t * t);
    const mostDepth = ((1 - u) * (1 + 5 * u)) / (u * (4 + 2 * u));
    if (mostDepth + BOUND_MARGIN < quartic / (1 + 0.8 * t)) return false;
    const leastDepth = ((1 - u) * (5 + u)) / (2 + 4 * u);
    if (leastDepth - BOUND_MARGIN > (quartic * (1 + 0.2 * t)) / (1 + t)) return true;
  }
  return log(u) < d * (3 * log1pmx(t) + t * t * (1.5 - t));
}

/** Draws with the shape itself from 1 up, and with shape + 1 below. */
export function boostedSampler(shape: number): () => number {
  const { d, c } = constantsFor(shape);
  return () => cubed(d, quickOffset(d, c));
}

/** Draws of unit scale for a positive, finite shape. Below 1, G(a) = G(a + 1) U^(1/a). */
export function gammaSampler(shape: number): () => number {
  const boosted = boostedSampler(shape);
  const power = 1 / shape;
  return () => {
    const draw = boosted();
    return shape < 1 ? draw * exp(log(uniform()) * power) : draw;
  };
}

/**
 * factor × the logarithm of the draws of gammaSampler, also where those underflow. A factor no
 * greater than the shape keeps even the logarithm in range.
 */
export function logGammaSampler(shape: number, factor: number): () => number {
  const boosted = boostedSampler(shape);
  const weight = factor / shape;
  return () => {
    const logDraw = factor * log(boosted());
    return shape < 1 ? logDraw + weight * log(uniform()) : logDraw;
  };
}
