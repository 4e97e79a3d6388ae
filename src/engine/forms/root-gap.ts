/** √(x / centre) − √(centre / x): the variable of the Birnbaum–Saunders and the inverse Gaussian. */
import type { Evaluator } from '../family.js';

/** x ↦ the gap, which is −∞ from zero down. It does not cancel near the centre. */
export function rootGapFrom(centre: number): Evaluator {
  const root = Math.sqrt(centre);
  return (x) => (x <= 0 ? -Infinity : x === Infinity ? x : (x - centre) / (Math.sqrt(x) * root));
}

/** √(x / centre) + √(centre / x), from the gap. */
export const rootSum = (gap: number): number =>
  Math.abs(gap) > 1e9 ? Math.abs(gap) : Math.sqrt(gap * gap + 4);

/** The x that has this gap. */
export const pointAtRootGap = (centre: number, gap: number): number => {
  const ratio = 0.5 * Math.abs(gap) + 0.5 * rootSum(gap);
  return gap < 0 ? centre / ratio / ratio : centre * ratio * ratio;
};
