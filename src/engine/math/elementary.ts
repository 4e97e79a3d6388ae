/** The engine's own elementary functions, whose bits are the same on every host and target. */
export { exp, expm1 } from './exp.js';
export { log10, log2 } from './fine-log.js';
export { acosh, asinh, atanh, cosh, sinh, tanh } from './hyperbolic.js';
export { hypot } from './hypot.js';
export { acos, asin, atan, atan2 } from './inverse-trigonometric.js';
export { log1mexp, log1pexp, logAddExp } from './log-exp.js';
export { log, log1p, log1pmx } from './log.js';
export { cbrt, pow } from './pow.js';
export { cos, sin, tan } from './trigonometric.js';
