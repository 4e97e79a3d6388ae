/** Compares random programs with their source, and reduces those that fail. */
import fs from 'node:fs';
import path from 'node:path';
import { comparePrograms, inScratchFolder } from '../support/programs.js';
import { randomProgram } from './program.js';
import { shrink } from './shrink.js';
import { print } from './tree.js';

function compareTexts(namedTexts, target, options) {
  return inScratchFolder((folder) => {
    const files = namedTexts.map(([name, text]) => {
      const file = path.join(folder, `${name}.ts`);
      fs.writeFileSync(file, text);
      return file;
    });
    return comparePrograms(files, target, { ...options, mayGoOutOfRange: true });
  });
}

export function compareSeeds(seeds, target, options) {
  const texts = seeds.map((seed) => [`seed-${seed}`, print(randomProgram(seed))]);
  return compareTexts(texts, target, options);
}

/** What failures with one cause have in common: their words, without places, names or numbers. */
export function symptomOf({ kind, detail = '' }) {
  const cause = /\[-W[^\]]+\]|(?:runtime error|Sanitizer|\d: error)\b.*/.exec(detail)?.[0];
  const words = kind === 'mismatch' ? '' : (cause ?? detail.split('\n')[0]);
  return `${kind} ${words.replace(/‘.*?’|'.*?'|[-+\w.]*\d[-+\w.]*:?/g, '')}`.trim();
}

/** The smallest program that can be made from the seed's, and that shows the same symptom. */
export function reduceSeed(seed, target, outcome, options) {
  return shrink(randomProgram(seed), async (text) => {
    const [reduced] = await compareTexts([['reduced', text]], target, options);
    return symptomOf(reduced) === symptomOf(outcome);
  });
}
