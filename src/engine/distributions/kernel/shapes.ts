/** The smoothing kernels. Each is symmetric, with unit variance. */
import { clamp } from '../../forms/segment.js';
import { exp, log, log1p } from '../../math/elementary.js';
import { INVERSE_SQRT_2PI, normalScaledTail } from '../../math/normal.js';
import { standardNormal } from '../../random/normal.js';
import { uniform } from '../../random/uniform.js';

export type KernelName = 'normal' | 'box' | 'triangle' | 'epanechnikov';

/** A function of the distance u from the centre, over exp(−nearest² / 2) if the reach is infinite. */
export type Profile = (u: number, nearest: number) => number;

export interface KernelShape {
  readonly name: KernelName;
  /** The half-width. No profile is asked for a greater distance. */
  readonly reach: number;
  readonly density: Profile;
  /** The mass beyond u, on one side. */
  readonly tail: Profile;
  /** log E[exp(t·U)], for t > 0. */
  cumulant(t: number): number;
  draw(): number;
}

const ROOT_3 = Math.sqrt(3);
const ROOT_5 = Math.sqrt(5);
const ROOT_6 = Math.sqrt(6);

/** log E[exp(s·V)], where V on [−1, 1] has a density proportional to (1 − v²)^power, power 0 or 1. */
function compactCumulant(s: number, power: number): number {
  if (s > 20) return s - log(2 * s) + (power === 0 ? 0 : log((3 / s) * (1 - 1 / s)));
  let term = 1;
  let sum = 0;
  for (let k = 1; k <= 40; k++) {
    term *= (s * s) / (2 * k * (2 * k + 2 * power + 1));
    sum += term;
  }
  return log1p(sum);
}

function bellOver(u: number, nearest: number): number {
  return u === nearest ? 1 : exp(-0.5 * (u - nearest) * (u + nearest));
}

export const KERNEL_SHAPES: Readonly<Record<KernelName, KernelShape>> = {
  normal: {
    name: 'normal',
    reach: Infinity,
    density: (u, nearest) => INVERSE_SQRT_2PI * bellOver(u, nearest),
    tail: (u, nearest) => normalScaledTail(u) * bellOver(u, nearest),
    cumulant: (t) => 0.5 * t * t,
    draw: () => standardNormal(),
  },
  box: {
    name: 'box',
    reach: ROOT_3,
    density: () => 0.5 / ROOT_3,
    tail: (u) => (0.5 * (ROOT_3 - u)) / ROOT_3,
    cumulant: (t) => compactCumulant(ROOT_3 * t, 0),
    draw: () => ROOT_3 * (2 * uniform() - 1),
  },
  triangle: {
    name: 'triangle',
    reach: ROOT_6,
    density: (u) => (ROOT_6 - u) / 6,
    tail(u) {
      const rest = (ROOT_6 - u) / ROOT_6;
      return 0.5 * rest * rest;
    },
    cumulant: (t) => 2 * compactCumulant(0.5 * ROOT_6 * t, 0),
    draw: () => ROOT_6 * (uniform() - uniform()),
  },
  epanechnikov: {
    name: 'epanechnikov',
    reach: ROOT_5,
    density: (u) => (0.15 / ROOT_5) * (ROOT_5 - u) * (ROOT_5 + u),
    tail(u) {
      const rest = (ROOT_5 - u) / ROOT_5;
      return 0.25 * rest * rest * (3 - rest);
    },
    cumulant: (t) => compactCumulant(ROOT_5 * t, 1),
    /** The median of three uniform draws. */
    draw() {
      const first = uniform();
      const second = uniform();
      const median = clamp(uniform(), Math.min(first, second), Math.max(first, second));
      return ROOT_5 * (2 * median - 1);
    },
  },
};
