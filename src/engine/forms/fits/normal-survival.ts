import { log, log1p } from '../../math/elementary.js';
import {
  INVERSE_SQRT_2PI,
  normalScaledLoss,
  normalScaledTail,
  rootOfBell,
} from '../../math/normal.js';

export type Terms = readonly [value: number, slope: number, curvature: number];

/** log Φ(−z) and its two derivatives. */
export function normalSurvivalTerms(z: number): Terms {
  const scaled = normalScaledTail(Math.abs(z));
  const root = rootOfBell(z);
  const bell = z < 0 ? root * root : 1;
  const survival = z < 0 ? 1 - bell * scaled : scaled;
  const hazard = (INVERSE_SQRT_2PI * bell) / survival;
  // Far out, the hazard and z agree in all their digits.
  const excess = z < 0 ? hazard - z : normalScaledLoss(z) / scaled;
  return [z < 0 ? log1p(-bell * scaled) : log(scaled) - 0.5 * z * z, -hazard, -hazard * excess];
}
