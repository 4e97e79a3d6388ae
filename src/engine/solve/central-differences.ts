/** Twice the step times the slope, and the square of the step times the curvature. */
export interface Differences {
  readonly rise: number;
  readonly bend: number;
  /** What the fourth derivative added to the plain bend, where that is known. */
  readonly excess: number;
}

/** From the values at a point and a step either side of it. */
export const plainDifferences = (below: number, here: number, above: number): Differences => ({
  rise: above - below,
  bend: above - here + (below - here),
  excess: 0,
});

/** From those over a step and over half of it, without the error of the second order (Richardson). */
export const extrapolated = (whole: Differences, half: Differences): Differences => {
  const excess = (4 / 3) * (whole.bend - 4 * half.bend);
  return { rise: (8 * half.rise - whole.rise) / 3, bend: whole.bend - excess, excess };
};

/** `valueAt` takes a share of the step. A long step takes two more points. */
export function centralDifferences(
  valueAt: (share: number) => number,
  here: number,
  isLong: boolean,
): Differences {
  const over = (share: number): Differences =>
    plainDifferences(valueAt(-share), here, valueAt(share));
  return isLong ? extrapolated(over(1), over(0.5)) : over(1);
}
