/** The files that verify writes on request. None replaces a file of another kind. */
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { VerifyError, causeOf } from './errors.js';
import { KEPT_NOTE } from './inputs/saved-cases.js';
import { junitError } from './junit.js';

/** By the option that names it: its flag, and how to tell an earlier one. */
const KINDS = {
  junit: { flag: '--junit', sign: /<testsuites?\b/ },
  lcov: { flag: '--lcov', sign: /^(TN|SF):/ },
  saveInputs: { flag: '--save-inputs', sign: new RegExp(KEPT_NOTE) },
  selfTest: { flag: '--self-test', sign: /^\/\*[^]*statcoder[^]*_self_test\b/ },
};

export type OutputKind = keyof typeof KINDS;
const OUTPUT_KINDS = Object.keys(KINDS) as OutputKind[];

function refuse(kind: OutputKind, file: string, cause: string): never {
  const fix = `Give ${KINDS[kind].flag} another path.`;
  throw new VerifyError('cannot-write', `cannot write ${file}: ${cause}`, fix);
}

function checkPlace(kind: OutputKind, file: string): void {
  let earlier = '';
  try {
    const found = statSync(file, { throwIfNoEntry: false });
    if (found?.isFile() || found?.isDirectory()) earlier = readFileSync(file, 'utf8');
  } catch (error) {
    refuse(kind, file, causeOf(error));
  }
  if (earlier.trim() !== '' && !KINDS[kind].sign.test(earlier))
    refuse(kind, file, `it holds something that ${KINDS[kind].flag} did not write`);
}

/** Before the run, so that a mistake costs no time. */
export function checkOutputs(files: Partial<Record<OutputKind, string>>): void {
  const claimed = new Map<string, OutputKind>();
  for (const kind of OUTPUT_KINDS) {
    const file = files[kind];
    if (file === undefined) continue;
    const other = claimed.get(resolve(file));
    if (other) refuse(kind, file, `${KINDS[other].flag} names it too`);
    claimed.set(resolve(file), kind);
    checkPlace(kind, file);
  }
}

export function writeOutput(kind: OutputKind, file: string, text: string): void {
  checkPlace(kind, file);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    refuse(kind, file, causeOf(error));
  }
}

/** It throws nothing, since `error` is what the user must hear of. */
export function writeJunitError(file: unknown, error: unknown): void {
  try {
    if (typeof file === 'string' && file !== '') writeOutput('junit', file, junitError(error));
  } catch {
    // A file that cannot be written is reported once the other error is mended.
  }
}
