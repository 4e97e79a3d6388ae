import type { Family } from '../family.js';

/** Every built-in family but Kernel, which takes its form from a fit's options. */
export const FAMILIES: Readonly<Record<string, Family>> = {
};
