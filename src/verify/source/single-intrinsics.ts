/** Stands for engine/intrinsics.ts in the engine's copy for single precision. */
import { floatBits, fromFloatBits } from '../../engine/intrinsics.js';

export * from '../../engine/intrinsics.js';

export const IS_SINGLE = true;

function onlyForDoubles(): never {
  throw new TypeError('a float has no high and low words');
}

export { onlyForDoubles as fromWords, onlyForDoubles as highWord, onlyForDoubles as lowWord };

export function powerOfTwo(k: number): number {
  return fromFloatBits(((k + 127) & 0xff) << 23);
}

export function powerInto(x: number, least: number): number {
  return fromFloatBits((floatBits(least) + 0x3fffffff - floatBits(x)) & 0x7f800000);
}

export function exponentOf(x: number): number {
  return ((floatBits(x) >>> 23) & 0xff) - 127;
}

export function significandOf(x: number): number {
  return fromFloatBits((floatBits(x) & 0x7fffff) | 0x3f800000);
}
