/** The one place that tells the library, as Node or a browser runs it, from generated code. */
// eslint-disable-next-line no-restricted-syntax
import { IS_COMPILED } from './intrinsics.js';

/**
 * Undefined in generated code, which therefore holds nothing of `make`. It is for caches, copies
 * and checks that only the host needs, so it must change no result.
 */
export function onHost<T>(make: () => T): T | undefined {
  return IS_COMPILED ? undefined : make();
}
