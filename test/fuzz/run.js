/** Compares random programs with their source, and reduces those that fail. */
import fs from 'node:fs';
import path from 'node:path';
import { compareInTargets, inScratchFolder } from '../support/programs.js';
import { randomProgram } from './program.js';
import { MAY_REFUSE } from './refused.js';
import { shrink } from './shrink.js';
import { filesOf } from './transpiled.js';
import { print } from './tree.js';

/** A float's extremes in place of a double's, which would be refused. */
function inPrecision(text, { precision } = {}) {
  if (precision !== 'single') return text;
  return text.replaceAll('1e308', '3e38').replaceAll('5e-324', '1e-45');
}

function compareTexts(namedTexts, targets, options) {
  return inScratchFolder((folder) => {
    const files = namedTexts.map(([name, text]) => {
      for (const [file, part] of filesOf(name, inPrecision(text, options)))
        fs.writeFileSync(path.join(folder, file), part);
      return path.join(folder, `${name}.ts`);
    });
    return compareInTargets(files, targets, { ...options, mayGoOutOfRange: true });
  });
}

/** A refusal of what was planted to be refused is as good as equality. A type error is the generator's fault. */
function classify(text, outcome) {
  if (outcome.kind !== 'refused') return outcome;
  if (/error type-error:/.test(outcome.detail)) return { ...outcome, kind: 'invalid program' };
  if (/error float-(stall|product):/.test(outcome.detail))
    return { ...outcome, kind: 'rightly refused' };
  const isPlanted =
    text.startsWith(MAY_REFUSE) &&
    /error (unsupported-|generator-use|any-type|async|host-only)/.test(outcome.detail);
  return isPlanted ? { ...outcome, kind: 'rightly refused' } : outcome;
}

/** For each target, the outcome of each seed. */
export async function compareSeeds(seeds, targets, options) {
  const texts = seeds.map((seed) => [`seed-${seed}`, print(randomProgram(seed))]);
  const byTarget = await compareTexts(texts, targets, options);
  return byTarget.map((outcomes) => outcomes.map((outcome, i) => classify(texts[i][1], outcome)));
}

/** What failures with one cause have in common: their words, without places, names or numbers. */
export function symptomOf({ kind, detail = '' }) {
  const cause = /\[-W[^\]]+\]|(?:runtime error|Sanitizer|\d: error)\b.*/.exec(detail)?.[0];
  const words = kind === 'mismatch' ? '' : (cause ?? detail.split('\n')[0]);
  return `${kind} ${words.replace(/‘.*?’|'.*?'|\S*\/\S*|[-+\w.]*\d[-+\w.]*:?/g, '')}`.trim();
}

/** The smallest program that can be made from the seed's, and that shows the same symptom. */
export function reduceSeed(seed, target, outcome, options) {
  return shrink(randomProgram(seed), async (text) => {
    const [[reduced]] = await compareTexts([['reduced', text]], [target], options);
    return symptomOf(classify(text, reduced)) === symptomOf(outcome);
  });
}
