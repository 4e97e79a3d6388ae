/** A syntax tree of C, and its printer. It knows nothing of how a program becomes one. */
export * from './expressions.js';
export * from './print.js';
export * from './statements.js';
export type * from './tree.js';
export * from './types.js';
export * from './walk.js';
