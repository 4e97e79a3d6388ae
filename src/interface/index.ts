export * from './c-identifiers.js';
export * from './c-interface.js';
export { isEnumeration, isUniform } from './c-type-names.js';
export * from './failures.js';
export * from './manifest.js';
export * from './messages.js';
export * from './shape.js';
export * from './input-lengths.js';
export * from './listing.js';
