/**
 * Quadrature of analytic functions, for which a rule of high order needs the fewest points. It can
 * miss a kink or a jump: lobatto.ts is for those.
 */
import { failToConverge } from '../errors.js';
import type { Evaluator } from '../family.js';
import { GAUSS_WEIGHTS, KRONROD_NODES, KRONROD_WEIGHTS } from '../math/generated/quadrature.js';

const WIDEST_PANEL = 16;
const MOST_PANELS = 1000;

/** ∫ f over one panel by the 21-point Gauss–Kronrod rule, with an estimate of its error. */
export function integratePanel(
  f: Evaluator,
  from: number,
  width: number,
): { value: number; error: number } {
  let fine = 0;
  let coarse = 0;
  let size = 0;
  for (let i = 0; i < KRONROD_NODES.length; i++) {
    const height = f(from + width * KRONROD_NODES[i]);
    fine += KRONROD_WEIGHTS[i] * height;
    coarse += GAUSS_WEIGHTS[i] * height;
    size += KRONROD_WEIGHTS[i] * Math.abs(height);
  }
  // The finer rule has half as many correct digits again as the coarser.
  const gap = Math.abs(fine - coarse);
  return { value: width * fine, error: gap === 0 ? 0 : width * gap * Math.sqrt(gap / size) };
}

/**
 * ∫ f from 0 to ∞, in panels whose width follows their error. The tolerance is relative to the
 * integral's magnitude plus `base`. `remainder` bounds what lies beyond the last point given to f.
 */
export function integrateAway(
  f: Evaluator,
  remainder: () => number,
  firstWidth: number,
  base: number,
  tolerance: number,
): number {
  let sum = 0;
  let from = 0;
  let width = firstWidth;
  for (let panel = 0; panel < MOST_PANELS; panel++) {
    const { value, error } = integratePanel(f, from, width);
    const allowed = tolerance * (base + Math.abs(sum + value));
    if (error > allowed) {
      width /= 2;
      continue;
    }
    sum += value;
    from += width;
    if (!(remainder() > allowed / 16)) return sum;
    if (error < allowed / 64) width = Math.min(2 * width, WIDEST_PANEL);
  }
  return failToConverge();
}
