/** Constants that several files need. Those in two parts are in generated/constants.ts. */

export const TWO_PI = 6.283185307179586;
export const SQRT_2PI = 2.5066282746310007;
export const LOG_SQRT_2PI = 0.9189385332046728;

/** Exact factors that bring a very small or very large number into range. */
export const TWO_TO_64 = 18446744073709551616;
export const TWO_TO_600 = 4.149515568880993e180;
export const TWO_TO_MINUS_600 = 2.409919865102884e-181;
