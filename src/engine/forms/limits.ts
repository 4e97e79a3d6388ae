/** The parameters of Uniform and Loguniform. */
import type { Constraint } from '../family.js';

export type Limits = readonly [lower: number, upper: number];

export const ORDERED_LIMITS: Constraint<Limits> = {
  rule: 'Lower must be below Upper',
  holds: ([lower, upper]) => lower < upper,
};
