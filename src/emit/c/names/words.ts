import { asciiName } from '../../../interface/index.js';

/** `ExtremeValue` as `extreme_value`. */
export function snakeCase(text: string): string {
  const split = text.replace(/([a-z\d])([A-Z])/g, '$1_$2').replace(/([A-Z])([A-Z][a-z])/g, '$1_$2');
  return asciiName(split).toLowerCase();
}

/** Adds words to a name in its own style: `scaleByTwo`, or `sc_scale_by_two`. */
export function extended(name: string, words: string): string {
  const [stem, tail] = [name.replace(/_$/, ''), snakeCase(`x_${words}`).slice(1)];
  const isCamel = /[a-z]/.test(stem) && /[A-Z]/.test(stem) && !stem.includes('_');
  return (
    stem + (isCamel ? tail.replace(/_([a-z])/g, (_, next: string) => next.toUpperCase()) : tail)
  );
}
