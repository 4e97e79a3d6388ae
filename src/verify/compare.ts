/** Finds the first place where two outcomes differ. */
import { BUILT_IN_FAILURES, type Failure } from '../interface/index.js';
import type { Outcome, Step, Thrown } from './calls.js';
import { containerOf, describe, isRecord, pathTo, type List } from './values.js';

export interface Difference {
  /** Such as `result.cdf[3]`, a changed argument's `x[0]`, or `error`. */
  readonly path: string;
  readonly source: string;
  readonly generated: string;
  /** The steps from one number to the other, in their own precision. Absent for a NaN. */
  readonly ulps?: number;
}

function ulpsBetween(a: number, b: number, isSingle: boolean): number {
  const bits = isSingle
    ? Array.from(new Int32Array(Float32Array.of(a, b).buffer), BigInt)
    : Array.from(new BigInt64Array(Float64Array.of(a, b).buffer));
  const lowest = isSingle ? -(2n ** 31n) : -(2n ** 63n);
  const [from, to] = bits.map((word) => (word < 0n ? lowest - word : word));
  return Math.abs(Number(to - from));
}

function isClose(source: unknown, generated: unknown, rtol: number): boolean {
  if (Object.is(source, generated)) return true;
  if (rtol === 0 || typeof source !== 'number' || typeof generated !== 'number') return false;
  return Number.isFinite(source) && Math.abs(generated - source) <= rtol * Math.abs(source);
}

/** It takes no shape, so it also notices what the manifest leaves out. */
function differenceIn(
  source: unknown,
  generated: unknown,
  rtol: number,
  path: string,
  isSingle = false,
): Difference | undefined {
  if (isClose(source, generated, rtol)) return undefined;
  if (isRecord(source) && isRecord(generated)) {
    for (const key of Object.keys({ ...source, ...generated })) {
      const found = differenceIn(source[key], generated[key], rtol, pathTo(path, key));
      if (found) return found;
    }
    return undefined;
  }
  const [container, a, b] = [containerOf(source), source as List, generated as List];
  if (container && container === containerOf(generated) && a.length === b.length) {
    for (let i = 0; i < a.length; i++) {
      if (Object.is(a[i], b[i])) continue;
      const found = differenceIn(a[i], b[i], rtol, pathTo(path, i), container === 'Float32Array');
      if (found) return found;
    }
    return undefined;
  }
  const difference = { path, source: describe(source), generated: describe(generated) };
  const areNumbers = [source, generated].every((x) => typeof x === 'number' && !Number.isNaN(x));
  if (!areNumbers) return difference;
  return { ...difference, ulps: ulpsBetween(source as number, generated as number, isSingle) };
}

function hasPieces(message: string, pieces: readonly string[]): boolean {
  const escaped = pieces.map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${escaped.join('.*')}$`, 's').test(message);
}

/** C keeps no run-time values in its messages, so those need only share the fixed text. */
function isSameError(source: Thrown, generated: Thrown, failures: readonly Failure[]): boolean {
  if (source.name !== generated.name || source.code !== generated.code) return false;
  if (source.message === generated.message) return true;
  const alike = failures.filter(({ name, code }) => name === source.name && code === source.code);
  const withMessage = (text: string): Failure[] => {
    const found = alike.filter(({ pieces }) => hasPieces(text, pieces));
    const worded = found.filter(({ pieces }) => pieces.join('') !== '');
    // JavaScript's own errors are all gap, and would match anything: they are the last resort.
    return worded.length > 0 ? worded : found;
  };
  const exact = alike.filter(({ message }) => message === generated.message);
  const raised = exact.length > 0 ? exact : withMessage(generated.message);
  return withMessage(source.message).some((failure) => raised.includes(failure));
}

export function errorText({ name, code, message }: Thrown): string {
  return `${name}${code === undefined ? '' : ` (${code})`}: ${message}`;
}

function ending({ error, result }: Outcome): string {
  return error ? `threw ${errorText(error)}` : `returned ${describe(result)}`;
}

export function isOutOfRange({ error }: Outcome): boolean {
  return error?.code === BUILT_IN_FAILURES.indexOutOfRange.code;
}

function differenceInOutcome(
  { entry, expected }: Step,
  actual: Outcome,
  failures: readonly Failure[],
  rtol: number,
): Difference | undefined {
  const endsAlike =
    expected.error && actual.error
      ? isSameError(expected.error, actual.error, failures)
      : expected.error === actual.error;
  if (!endsAlike) return { path: 'error', source: ending(expected), generated: ending(actual) };
  return entry.parameters.reduce(
    (found, { name }, i) => found ?? differenceIn(expected.args[i], actual.args[i], rtol, name),
    differenceIn(expected.result, actual.result, rtol, 'result'),
  );
}

export function compare(
  step: Step,
  actual: Outcome,
  failures: readonly Failure[],
  rtol: number,
): Difference | undefined {
  const { outOfRange } = step.expected;
  if (outOfRange && isOutOfRange(actual)) return undefined;
  const difference = differenceInOutcome(step, actual, failures, rtol);
  if (!difference || outOfRange !== 'must') return difference;
  return { path: 'error', source: 'used an index that is out of range', generated: ending(actual) };
}
