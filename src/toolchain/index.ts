/** C compilers and emulators, and what can be measured of the images that they build. */
export * from './addon.js';
export * from './boards.js';
export * from './compilers.js';
export * from './elf.js';
export * from './programs.js';
export { stackBounds, type StackBound } from './stack/index.js';
