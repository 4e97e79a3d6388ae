/** What JavaScript has no operator for. A module holds only those that it uses. */
import { BUILT_IN_FAILURES } from '../../interface/index.js';
import { quoted } from './syntax.js';

const { code, message } = BUILT_IN_FAILURES.indexOutOfRange;

/** Each comes after those that it uses. */
const HELPERS = {
  $bits: 'const $bits = new DataView(new ArrayBuffer(8));',
  $highWord: `const $highWord = (x) => {
  $bits.setFloat64(0, x, true);
  return $bits.getInt32(4, true);
};`,
  $lowWord: `const $lowWord = (x) => {
  $bits.setFloat64(0, x, true);
  return $bits.getUint32(0, true);
};`,
  $fromWords: `const $fromWords = (high, low) => {
  $bits.setInt32(4, high, true);
  $bits.setInt32(0, low, true);
  return $bits.getFloat64(0, true);
};`,
  $powerOfTwo: `const $powers = Float64Array.from({ length: 2048 }, (_, field) => $fromWords(field << 20, 0));
const $powerOfTwo = (k) => $powers[(k + 1023) & 0x7ff];`,
  $powerInto:
    'const $powerInto = (x, least) => $powerOfTwo(($highWord(least) - $highWord(x) + 0xfffff) >> 20);',
  $exponentOf: 'const $exponentOf = (x) => (($highWord(x) >>> 20) & 0x7ff) - 1023;',
  $significandOf: `const $significandOf = (x) => {
  $bits.setFloat64(0, x, true);
  $bits.setInt32(4, ($bits.getInt32(4, true) & 0xfffff) | 0x3ff00000, true);
  return $bits.getFloat64(0, true);
};`,
  $floatBits: `const $floatBits = (x) => {
  $bits.setFloat32(0, x, true);
  return $bits.getInt32(0, true);
};`,
  $fromFloatBits: `const $fromFloatBits = (word) => {
  $bits.setInt32(0, word, true);
  return $bits.getFloat32(0, true);
};`,
  $floatPowerOfTwo: `const $floatPowers = Float32Array.from({ length: 256 }, (_, field) => $fromFloatBits(field << 23));
const $floatPowerOfTwo = (k) => $floatPowers[(k + 127) & 0xff];`,
  $floatPowerInto: `const $floatPowerInto = (x, least) =>
  $floatPowerOfTwo(($floatBits(least) - $floatBits(x) + 0x7fffff) >> 23);`,
  $floatExponent: 'const $floatExponent = (x) => (($floatBits(x) >>> 23) & 0xff) - 127;',
  $floatSignificand:
    'const $floatSignificand = (x) => $fromFloatBits(($floatBits(x) & 0x7fffff) | 0x3f800000);',
  $isWhole: 'const $isWhole = (x) => Number.isInteger(x) && Math.abs(x) <= 2 ** 52;',
  $wholeSum: `/** Exact for whole numbers, and otherwise the sum of floats. */
const $wholeSum = (a, b) =>
  $isWhole(a) && $isWhole(b) ? a + b : Math.fround(Math.fround(a) + Math.fround(b));`,
  $wholeProduct: `/** Exact for whole numbers, and otherwise the product of floats. */
const $wholeProduct = (a, b) =>
  $isWhole(a) && $isWhole(b) && $isWhole(a * b) ? a * b : Math.fround(Math.fround(a) * Math.fround(b));`,
  $wholeQuotient: `/** The whole part for positive integers, and otherwise the quotient of floats. */
const $wholeQuotient = (a, b) =>
  $isWhole(a) && $isWhole(b) && a > 0 && b > 0
    ? Math.floor(a / b)
    : Math.fround(Math.fround(a) / Math.fround(b));`,
  $isIndex: 'const $isIndex = (index, length) => index >>> 0 === index && index < length;',
  $isObject: "const $isObject = (value) => typeof value === 'object' && value !== null;",
  $shortened: `const $shortened = (array, length) => {
  array.length = length;
  return array;
};`,
  $bytesOf: `const $byteViews = new WeakMap();
const $bytesOf = (array) => {
  let bytes = $byteViews.get(array);
  if (bytes === undefined) {
    bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    $byteViews.set(array, bytes);
  }
  return bytes;
};`,
  $outOfRange: `const $outOfRange = () => new $StatcoderError(${quoted(code ?? '')}, ${quoted(message)});`,
  $statuses: `/** The number by which a catch knows each error. */
const $statuses = new WeakMap();`,
  $catchable: `const $catchable = (status, error) => {
  $statuses.set(error, status);
  return error;
};`,
  $caught: `const $lastCaught = new Map();
/** An index out of range, or a want of memory, passes every catch by. */
const $caught = (error) => {
  const status = $statuses.get(error);
  if (status === undefined) throw error;
  $lastCaught.set(status, error);
  return status;
};`,
};

export type Helper = keyof typeof HELPERS;

export function defineHelpers(used: ReadonlySet<Helper>): string[] {
  const definitions: string[] = [];
  for (const name of (Object.keys(HELPERS) as Helper[]).reverse()) {
    if (used.has(name) || definitions.some((text) => text.includes(name)))
      definitions.unshift(HELPERS[name]);
  }
  return definitions;
}
