/** Shows that the files in an output folder do what their source does. */
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { runComparison } from './comparison.js';
import { VerifyError, causeOf } from './errors.js';
import { openOutput } from './folder.js';
import { parseCases, readCases } from './inputs/cases.js';
import { casesText } from './inputs/saved-cases.js';
import { junitXml } from './junit.js';
import { settingsFrom, type VerifyOptions } from './options.js';
import type { VerifyResult } from './result.js';

export { VerifyError } from './errors.js';
export type { VerifyOptions } from './options.js';
export type { Cost, EntryResult, Problem, VerifyResult } from './result.js';
export { Modules } from './source/modules.js';
export { verifyText } from './text.js';

/** The name comes from the contents, so no other file of cases is ever overwritten. */
function saveCases(folder: string, text: string): string {
  const name = `mismatch-${createHash('sha256').update(text).digest('hex').slice(0, 8)}.json`;
  const saveIn = (place: string): string => {
    writeFileSync(join(place, name), text);
    return join(place, name);
  };
  try {
    return saveIn(folder);
  } catch {
    return saveIn(mkdtempSync(join(tmpdir(), 'statcoder-')));
  }
}

function writeJunit(file: string, result: VerifyResult): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, junitXml(result));
  } catch (error) {
    const problem = `cannot write ${file}: ${causeOf(error)}`;
    throw new VerifyError('cannot-write', problem, 'Give --junit another path.');
  }
}

/**
 * Builds and runs the files in `folder` beside their source. A difference is a result whose `passed`
 * is false; bad input or a missing tool throws. It restarts this process's random stream.
 */
export async function verify(options: VerifyOptions): Promise<VerifyResult> {
  const settings = settingsFrom(options);
  const { folder, inputs, junit } = settings;
  const output = openOutput(folder);
  const cases = inputs === undefined ? [] : readCases(inputs, output.manifest.entries);
  const { result, failedCases } = await runComparison(output, settings, cases);
  const saved = failedCases.length > 0 && {
    savedInputs: saveCases(folder, casesText(failedCases)),
  };
  const whole = { ...result, ...saved };
  if (junit !== undefined) writeJunit(junit, whole);
  return whole;
}

interface GivenCall {
  readonly entry?: string;
  readonly args: readonly unknown[];
}

/**
 * Compares given calls, whose arguments are JavaScript values, and writes nothing. They are one
 * sequence, or else a list of `{ calls }`, each of which starts from fresh state.
 */
export async function compareCalls(
  folder: string,
  calls: readonly GivenCall[] | readonly { readonly calls: readonly GivenCall[] }[],
  options: Omit<VerifyOptions, 'folder' | 'inputs' | 'junit'> = {},
): Promise<VerifyResult> {
  const settings = settingsFrom({ ...options, runs: options.runs ?? 0, folder });
  const output = openOutput(folder);
  const sequences = calls.some((call) => 'calls' in call) ? calls : [{ calls }];
  const cases = parseCases(sequences, output.manifest.entries, 'the calls');
  return (await runComparison(output, settings, cases)).result;
}
