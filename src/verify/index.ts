/**
 * Shows that the files in an output folder do what their source does. `source` loads the user's files
 * with the probes of `coverage`. `inputs` runs the user's cases and the seeded ones on that, and
 * `search` looks for more. `generated` replays them on the output, and tally.ts judges the replies.
 * Coverage counts only the calls that were compared, and not the search's own runs.
 */
import { createHash } from 'node:crypto';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runComparison } from './comparison.js';
import { lcovText } from './coverage/report.js';
import { openOutput } from './folder.js';
import { parseCases, readCases } from './inputs/cases.js';
import { KEPT_NOTE, casesText } from './inputs/saved-cases.js';
import { junitXml } from './junit.js';
import { settingsFrom, type Settings, type VerifyOptions } from './options.js';
import { checkOutputs, writeJunitError, writeOutput, type OutputKind } from './outputs.js';
import type { VerifyResult } from './result.js';
import { requireSelfTestable, selfTestSource } from './self-test/index.js';

export { VerifyError } from './errors.js';
export type { VerifyOptions } from './options.js';
export { writeJunitError } from './outputs.js';
export type { Cost, Coverage, EntryResult, FieldDifference, FloatReport } from './result.js';
export type { Problem, VerifyResult } from './result.js';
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

async function verifyAndWrite(settings: Settings): Promise<VerifyResult> {
  const { folder, junit, lcov, saveInputs, selfTest } = settings;
  checkOutputs(settings);
  const output = openOutput(folder);
  if (selfTest !== undefined) requireSelfTestable(output);
  const { entries } = output.manifest;
  const cases = settings.inputs === undefined ? [] : readCases(settings.inputs, entries);
  const { result, failedCases, branches, inputs } = await runComparison(output, settings, cases);
  const saved = failedCases.length > 0 && {
    savedInputs: saveCases(folder, casesText(failedCases)),
  };
  const whole = { ...result, ...saved };
  if (lcov !== undefined) writeOutput('lcov', lcov, lcovText(branches));
  if (saveInputs !== undefined)
    writeOutput('saveInputs', saveInputs, casesText(inputs.kept, KEPT_NOTE));
  if (selfTest !== undefined)
    writeOutput('selfTest', selfTest, selfTestSource(output, inputs.keptSequences(), selfTest));
  if (junit !== undefined) writeOutput('junit', junit, junitXml(whole));
  return whole;
}

/**
 * Builds and runs the files in `folder` beside their source. A difference is a result whose `passed`
 * is false; bad input or a missing tool throws. It restarts this process's random stream.
 */
export async function verify(options: VerifyOptions): Promise<VerifyResult> {
  try {
    return await verifyAndWrite(settingsFrom(options));
  } catch (error) {
    writeJunitError(options?.junit, error);
    throw error;
  }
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
  options: Omit<VerifyOptions, 'folder' | 'inputs' | OutputKind> = {},
): Promise<VerifyResult> {
  const settings = settingsFrom({ ...options, runs: options.runs ?? 0, folder });
  const output = openOutput(folder);
  const sequences = calls.some((call) => 'calls' in call) ? calls : [{ calls }];
  const cases = parseCases(sequences, output.manifest.entries, 'the calls');
  return (await runComparison(output, settings, cases, false)).result;
}
