import { failToConverge } from '../errors.js';
import { IS_SINGLE, isAlone } from '../intrinsics.js';
import { expNearZero } from '../math/exp.js';
import { EPSILON } from '../math/format.js';
import { EDGES } from '../math/generated/ziggurat.js';
import { logOfQuotient } from '../math/log.js';
import { MAX_ATTEMPTS } from './attempts.js';
import { nextWord } from './twister.js';
import { uniform } from './uniform.js';

const LAYERS = 256;
const TAIL_START = 3.6541528853610088;
const TWO_TO_24 = 16777216;
const TWO_TO_28 = 268435456;
const TWO_TO_MINUS_52 = 2.220446049250313e-16;
/** More than rounding can move either test in isUnderBell, so the two never disagree. */
const CHORD_MARGIN = 64 * EPSILON;

/** eˣ for x in [0, 2 log 2], which spares a small core the rest of exp. */
function growth(x: number): number {
  const root = expNearZero(0.25 * x, 0);
  return root * root * (root * root);
}

/** It needs no guards, and the normal quantile has its steps in flash anyway. */
const logOfUniform = (): number => logOfQuotient(uniform(), 1, 0);

/** Marsaglia's method for the part beyond TAIL_START. */
function tailDraw(): number {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const excess = -logOfUniform() / TAIL_START;
    if (-2 * logOfUniform() > excess * excess) return TAIL_START + excess;
  }
  return failToConverge();
}

/**
 * Whether x is under the bell at the share u of its layer's height. One draw in 70 comes here, so
 * the heights, as multiples of the layer's lowest, are computed rather than kept in flash.
 */
export function isUnderBell(layer: number, x: number, u: number): boolean {
  const outer = EDGES[layer] * EDGES[layer];
  const rise = 0.5 * (outer - EDGES[layer - 1] * EDGES[layer - 1]);
  const reached = 0.5 * (outer - x * x);
  if (isAlone()) {
    // Against x², the bell is below its chord across the layer, and by less than rise² / 4.
    const overChord = u * rise - reached;
    if (overChord > CHORD_MARGIN) return false;
    if (overChord < -0.25 * rise * rise - CHORD_MARGIN) return true;
  }
  return 1 + u * (growth(rise) - 1) < growth(reached);
}

/** 53 bits of two words, as a number in [−1, 1). A float rounds the first 48, in two exact parts. */
function signedFraction(first: number, second: number): number {
  if (!IS_SINGLE)
    return ((first >>> 3) - TWO_TO_28) * (1 / TWO_TO_28) + (second & 0xffffff) * TWO_TO_MINUS_52;
  const following = (((first >>> 3) & 31) << 19) | ((second >>> 5) & 0x7ffff);
  return (first >>> 8) * (2 / TWO_TO_24) - 1 + following * (2 / TWO_TO_24 / TWO_TO_24);
}

/** The point that two words propose. Within the layer above its own, it is accepted at once. */
export function normalCandidate(
  first: number,
  second: number,
): { layer: number; x: number; isAccepted: boolean } {
  const layer = (second >>> 24) + 1;
  const x = signedFraction(first, second) * EDGES[layer];
  return { layer, x, isAccepted: Math.abs(x) <= EDGES[layer - 1] };
}

/** A standard normal draw, by Marsaglia and Tsang's ziggurat of 256 layers. */
export function standardNormal(): number {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const { layer, x, isAccepted } = normalCandidate(nextWord(), nextWord());
    if (isAccepted) return x;
    if (layer === LAYERS) return (x < 0 ? -1 : 1) * tailDraw();
    if (isUnderBell(layer, x, uniform())) return x;
  }
  return failToConverge();
}
