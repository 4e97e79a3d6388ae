/** One comparison from start to end: build, run the source, run the generated code, judge. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { outputsTaken, type Call, type Sequence, type Step } from './calls.js';
import { errorText } from './compare.js';
import { VerifyError } from './errors.js';
import { releaseNote, type Output } from './folder.js';
import { cRunner } from './generated/c-runner.js';
import { addonRunners, moduleRunner } from './generated/module-runner.js';
import type { Runner } from './generated/runner.js';
import { SeededSequences } from './inputs/seeded.js';
import type { Settings } from './options.js';
import type { VerifyResult } from './result.js';
import { Reference } from './source/reference.js';
import { Tally, overBudget } from './tally.js';
import { sizeOf } from './values.js';

/** Sequences go to the generated code when they hold this many scalars, or took this long. */
const BATCH = { scalars: 2 ** 21, milliseconds: 2000 };

type Cases = readonly (readonly Call[])[];

async function startRunners(
  output: Output,
  settings: Settings,
  scratch: string,
): Promise<Runner[]> {
  const { target } = output.manifest;
  const asksForC = (settings.on ?? settings.cc ?? settings.cflags) !== undefined;
  if (target === 'js' && asksForC) {
    const problem = `--on, --cc and --cflags are for C, but ${settings.folder} holds the js target`;
    throw new VerifyError('bad-option', problem, 'Leave them out, or generate with --target c.');
  }
  if (target === 'js') return [moduleRunner(output, settings, scratch)];
  if (target === 'node' && !asksForC) return addonRunners(output, settings, scratch);
  return [await cRunner(output, settings, scratch)];
}

function recordCase(
  calls: readonly Call[],
  label: string,
  reference: Reference,
  { timeout }: Settings,
  tally: Tally,
): Sequence {
  const steps: Step[] = [];
  reference.beginSequence();
  for (const call of calls) {
    const lacking = outputsTaken(call)
      .map((index) => steps[index].expected.error)
      .find(Boolean);
    const step = lacking ? undefined : reference.call(call, timeout * 1000);
    if (step === undefined) {
      const why = lacking
        ? `the call whose result it takes threw ${errorText(lacking)}`
        : `the source took over ${timeout} s (see --timeout), or returned too much to compare`;
      tally.leaveUnfinished(call.entry, `${label}, call ${steps.length + 1}: ${why}`);
      break;
    }
    steps.push(step);
  }
  return { origin: 'inputs', steps };
}

function* batches(sequences: Iterable<Sequence>): Generator<Sequence[]> {
  let [batch, scalars, milliseconds]: [Sequence[], number, number] = [[], 0, 0];
  for (const sequence of sequences) {
    if (sequence.steps.length > 0) batch.push(sequence);
    for (const { expected } of sequence.steps) {
      scalars += sizeOf(expected);
      milliseconds += expected.milliseconds;
    }
    if (scalars < BATCH.scalars && milliseconds < BATCH.milliseconds) continue;
    yield batch;
    [batch, scalars, milliseconds] = [[], 0, 0];
  }
  if (batch.length > 0) yield batch;
}

function* sequencesFor(
  output: Output,
  settings: Settings,
  cases: Cases,
  tally: Tally,
): Generator<Sequence> {
  const { entries } = output.manifest;
  const reference = new Reference(output, settings.timeout * 1000);
  const total = cases.length + settings.runs * entries.length;
  let done = 0;
  for (const calls of cases) {
    settings.progress?.(done++, total, 'your cases');
    yield recordCase(calls, `case ${done}`, reference, settings, tally);
  }
  yield* new SeededSequences(entries, reference, settings, {
    starting: (entry) => settings.progress?.(done++, total, entry.name),
    skipped: (entry) => tally.skip(entry, 'the source took too long (see --timeout)'),
  });
}

interface Comparison {
  readonly result: VerifyResult;
  readonly failedCases: Cases;
}

async function compareWith(
  runner: Runner,
  output: Output,
  settings: Settings,
  cases: Cases,
): Promise<Comparison> {
  const { manifest } = output;
  const tally = new Tally(manifest, settings);
  for (const batch of batches(sequencesFor(output, settings, cases, tally))) {
    tally.add(batch, await runner.run(batch));
    if (tally.hasStopped) break;
  }
  const flash = await runner.measureFlash?.();
  const entries = manifest.entries.map((entry, i) => tally.resultOf(entry, flash?.entries[i]));
  const problems = overBudget('flash', flash?.total, settings.maxFlash);
  const note = releaseNote(manifest);
  const result = {
    passed: problems.length === 0 && entries.every((entry) => entry.problems.length === 0),
    folder: settings.folder,
    name: manifest.name,
    target: manifest.target,
    where: runner.where,
    ...(note && { releaseNote: note }),
    seed: settings.seed,
    rtol: settings.rtol,
    entries,
    problems,
    ...(flash && { flash: flash.total }),
  };
  return { result, failedCases: tally.failedCases };
}

export async function runComparison(
  output: Output,
  settings: Settings,
  cases: Cases,
): Promise<Comparison> {
  const scratch = mkdtempSync(join(tmpdir(), 'statcoder-'));
  try {
    const [first, second] = await startRunners(output, settings, scratch);
    const comparison = await compareWith(first, output, settings, cases);
    if (!second || !comparison.result.passed) return comparison;
    return await compareWith(second, output, settings, cases);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
