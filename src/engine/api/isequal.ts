import { StatcoderError } from '../errors.js';
import { onHost } from '../host.js';
import { isObject } from './arguments.js';
import { isVector } from './arrays.js';
import { decodeParameters, decodeTruncation, isSaved, type SavedDistribution } from './json.js';

function identityOf(saved: SavedDistribution): readonly unknown[] {
  return [saved.distributionName, saved.kernel, decodeParameters(saved), decodeTruncation(saved)];
}

function areListsEqual(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!isequal(a[i], b[i])) return false;
  return true;
}

function areRecordsEqual(a: object, b: object): boolean {
  const keys = Object.keys(a);
  const other = b as Readonly<Record<string, unknown>>;
  return (
    keys.length === Object.keys(b).length &&
    Object.entries(a).every(([key, value]) => key in other && isequal(value, other[key]))
  );
}

/**
 * Whether two values hold the same bits all the way down: NaN equals NaN, and 0 differs from −0.
 * Arrays of different kinds compare by their elements, and distributions, in any of their forms,
 * by family, parameters and truncation.
 */
export function isequal(a: unknown, b: unknown): boolean {
  // Each nested call has smaller types than its caller, so generated code does not recurse.
  if (!isObject(a) || !isObject(b)) return !isObject(a) && !isObject(b) && Object.is(a, b);
  if (isVector(a) || isVector(b)) return isVector(a) && isVector(b) && areListsEqual(a, b);
  if (isSaved(a) && isSaved(b)) return areListsEqual(identityOf(a), identityOf(b));
  onHost(() => [a, b].forEach(refuseOpaque));
  return areRecordsEqual(a, b);
}

/** A Map or a Date has no enumerable fields, so that any two would compare equal. */
function refuseOpaque(value: object): void {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind !== 'Object')
    throw new StatcoderError('invalid-argument', `isequal cannot compare a ${kind}`);
}
