/** Checks of arguments' kinds. Their conditions are constant in generated code, so they cost nothing. */
import { StatcoderError } from '../errors.js';
import { choices } from './suggest.js';

/** The kind of a wrong argument, for a message. */
export function describe(value: unknown): string {
  if (value === undefined) return 'undefined';
  if (value === null) return 'null';
  if (typeof value === 'string') return `'${value}'`;
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function checkNumber(name: string, value: unknown): asserts value is number {
  if (typeof value !== 'number') {
    throw new StatcoderError(
      'invalid-argument',
      `${name} must be a number, not ${describe(value)}`,
    );
  }
}

export function checkObject(name: string, value: unknown): asserts value is object {
  if (!isObject(value) || Array.isArray(value)) {
    throw new StatcoderError(
      'invalid-argument',
      `${name} must be an object of named values, not ${describe(value)}`,
    );
  }
}

/** Refuses any option that `owner` does not take, unless it is left undefined. */
export function checkOptions(owner: string, options: object, allowed: readonly string[]): void {
  checkObject(`the options of ${owner}`, options);
  for (const [key, value] of Object.entries(options)) {
    if (!allowed.includes(key) && value !== undefined) {
      throw new StatcoderError(
        'invalid-option',
        `${owner} has no option '${key}': ${choices(key, allowed)}`,
      );
    }
  }
}

/** Which side of x a cdf measures. */
export type Tail = 'lower' | 'upper';

export function isUpper(tail: unknown): boolean {
  if (tail === undefined || tail === 'lower') return false;
  if (tail === 'upper') return true;
  throw new StatcoderError(
    'invalid-argument',
    `tail must be 'upper' or 'lower', not ${describe(tail)}`,
  );
}
