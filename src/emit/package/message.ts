/**
 * What index.mjs and the addon agree on. A Node-API call for each value would cost more than most
 * entry points do, so a call passes one Float64Array of words and one list of typed arrays.
 *
 * - A scalar is a word; a union is the position of its member, then the member; a record or a tuple
 *   is its parts; a constant is nothing.
 * - A plain array is its length, then its elements. In an argument, an array of doubles has the
 *   position of its elements between the two, so that two names for it share them.
 * - A typed array in an argument is the next of the list. In the reply it is written as a plain
 *   array, or else is the word −1 − its position in the list.
 * - An argument that may be the same list as an earlier one starts with the position of that one,
 *   and is then no more; or else with its own.
 *
 * The reply follows the arguments: the status, the arguments that come back, and any result.
 */
import { isChanged, type ArrayShape, type EntryPoint, type Shape } from '../../interface/index.js';

/** A longer typed array is quicker to make in the addon than to pass word by word. */
export const INLINE_ELEMENTS = 128;

export function isListOfDoubles({ container, element }: ArrayShape): boolean {
  return container === 'Array' && element.kind === 'scalar' && element.type === 'double';
}

export function isTypedArray(shape: Shape): boolean {
  return shape.kind === 'array' && shape.container !== 'Array';
}

/** The C writes straight into a typed array; any other changed argument is in the reply. */
export function comesBack(shape: Shape): boolean {
  return isChanged(shape) && !isTypedArray(shape);
}

/** The earlier arguments that `===` may be asked to tell from this one, where each would be a copy. */
export function twinsOf({ parameters }: EntryPoint, index: number): number[] {
  const kindOf = ({ shape }: { shape: Shape }): string | undefined =>
    shape.kind === 'array' &&
    shape.compared &&
    !isTypedArray(shape) &&
    !isListOfDoubles(shape) &&
    !isChanged(shape)
      ? JSON.stringify(shape)
      : undefined;
  const kind = kindOf(parameters[index]);
  return parameters.flatMap((other, i) => (kind && i < index && kindOf(other) === kind ? [i] : []));
}
