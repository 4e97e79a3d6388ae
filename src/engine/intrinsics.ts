/**
 * What TypeScript cannot say. The compiler knows these names and never reads their bodies;
 * runtime-c has the C for the bit casts. In single precision `powerOfTwo`, `powerInto`, `exponentOf`
 * and `significandOf` work on a float's fields, and there are no high and low words.
 */

const bits = new DataView(new ArrayBuffer(8));

/** False when Node runs the engine, true in generated code. Only host.ts imports it. */
export const IS_COMPILED: boolean = false;

/** Whether a number is a float, as with `--precision single`. */
export const IS_SINGLE: boolean = false;

/** Whether generated C runs on SIMD lanes. Both answers must lead to the same bits. */
export function hasVectors(): boolean {
  return false;
}

/**
 * Whether a shortcut for ordinary arguments pays: not on SIMD lanes, which cannot branch, nor on a
 * small core, whose flash is dear. Both answers must lead to the same bits.
 */
export function isAlone(): boolean {
  return true;
}

/** True on the host and in the js target. Both answers must lead to the same bits. */
export function isJavaScript(): boolean {
  return !IS_COMPILED;
}

/** Marks the calling function as one that only runs on the host: compiling it is a diagnostic. */
export function hostOnly(_feature: string): void {}

/** Called under IS_SINGLE by what has no form in floats: compiling it is a diagnostic. */
export function needsDoubles(_feature: string): void {}

/**
 * Runs `compute`, which generated code skips when nothing reads the result. It must therefore
 * change nothing outside itself, and never throw.
 */
export function whenUsed<T>(compute: () => T): T {
  return compute();
}

/** Gives a closure that a module has made a name, and in generated code named parameters and a comment. */
export function captioned<F extends (...given: never[]) => unknown>(
  closure: F,
  name: string,
  _parameters: readonly string[],
  _doc: string,
): F {
  return Object.defineProperty(closure, 'name', { value: name });
}

/** Whether this is code generated with `--runtime link`, and libstatcoder has that routine. */
export function isLinked(_group: string, _name: string): boolean {
  return false;
}

/** Whether a linked routine that gives a number can fail, for which it gives NaN. */
export function mayFail(_group: string, _name: string): boolean {
  return false;
}

/** Whether generated C holds an array as plain doubles, which a routine can read where they are. */
export function holdsDoubles(_array: unknown): boolean {
  return false;
}

/**
 * Runs `routine`, of which libstatcoder has a compiled copy under these names. Linked code calls
 * that copy, and raises the same errors. It takes its arrays first, and then its numbers.
 */
export function callRoutine<Arguments extends readonly unknown[], Result>(
  _group: string,
  _name: string,
  routine: (...given: Arguments) => Result,
  ...given: Arguments
): Result {
  return routine(...given);
}

/** Whether this is generated C, which `offerBatch` is for. */
export function takesBatches(): boolean {
  return false;
}

/**
 * Says that the calling function now does nothing but give what `batchRoutine(group, kind)` does
 * for this point and these parameters, unless that is NaN. A user's loop may then call the routine.
 */
export function offerBatch(_group: string, _kind: string, ..._numbers: readonly unknown[]): void {}

/** The sign, the exponent and the top 20 fraction bits, as a signed 32-bit integer. */
export function highWord(x: number): number {
  bits.setFloat64(0, x, true);
  return bits.getInt32(4, true);
}

/** The low 32 fraction bits, as an unsigned integer. */
export function lowWord(x: number): number {
  bits.setFloat64(0, x, true);
  return bits.getUint32(0, true);
}

/** The double whose two halves are the given 32-bit integers. */
export function fromWords(high: number, low: number): number {
  bits.setInt32(4, high, true);
  bits.setInt32(0, low, true);
  return bits.getFloat64(0, true);
}

/** The bits of the nearest float, as a signed 32-bit integer. */
export function floatBits(x: number): number {
  bits.setFloat32(0, x, true);
  return bits.getInt32(0, true);
}

export function fromFloatBits(word: number): number {
  bits.setInt32(0, word, true);
  return bits.getFloat32(0, true);
}

/** Reading a double just after writing its halves stalls the processor; a table does not. */
const POWERS_OF_TWO = Float64Array.from({ length: 2048 }, (_, field) => fromWords(field << 20, 0));

/**
 * 2^k for a whole k in [−1022, 1023], or for a 32-bit word whose low 16 bits hold such a k. For any
 * other k the result must be discarded.
 */
export function powerOfTwo(k: number): number {
  return POWERS_OF_TWO[(k + 1023) & 0x7ff];
}

/**
 * The power of two that brings x into [least, 2 least), with `least` cut to its high word. Unless
 * all three are positive and normal, the result must be discarded.
 */
export function powerInto(x: number, least: number): number {
  return POWERS_OF_TWO[((highWord(least) + 0x3fffffff - highWord(x)) >>> 20) & 0x7ff];
}

/** The unbiased exponent field: ⌊log₂|x|⌋ for a normal x, −1023 below them and 1024 above. */
export function exponentOf(x: number): number {
  return ((highWord(x) >>> 20) & 0x7ff) - 1023;
}

/** The fraction bits under an exponent of zero: |x| / 2^exponentOf(x) for a normal x. */
export function significandOf(x: number): number {
  bits.setFloat64(0, x, true);
  bits.setInt32(4, (bits.getInt32(4, true) & 0xfffff) | 0x3ff00000, true);
  return bits.getFloat64(0, true);
}
