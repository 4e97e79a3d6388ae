export * from './build.js';
export * from './facts.js';
export type { MemoryProblem } from './memory/problems.js';
export * from './nodes.js';
export * from './operators.js';
export * from './optimise.js';
export * from './polynomial.js';
export * from './types.js';
export * from './walk.js';
