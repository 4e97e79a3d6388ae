/** What callers of generated code see, which the compiler, the emitters and the verifier must agree on. */
export * from './c-identifiers.js';
export * from './c-interface.js';
export { isEnumeration, isUniform } from './c-type-names.js';
export * from './failures.js';
export * from './manifest.js';
export * from './messages.js';
export * from './shape.js';
export * from './input-lengths.js';
export * from './listing.js';
export * from './routines.js';
export * from './precision.js';
