/** The calls to replay, as the rows of a table. */
import { BUILT_IN_FAILURES, isChanged } from '../../interface/index.js';
import type { EntryPoint, InputLength, Manifest } from '../../interface/index.js';
import { OutputOf, type Sequence, type Step } from '../calls.js';
import { compare } from '../compare.js';
import { containerOf, fits, type Fields, type List } from '../values.js';
import { argumentBits, type Stores } from './arguments.js';
import { mixed, wordsOf } from './digest.js';
import { Pool } from './pool.js';

/** A call, made `repeats` times in a row. */
export interface Row {
  readonly entry: number;
  /** The first span of its arguments in the pool. */
  readonly span: number;
  /** Its place in `endings`. */
  readonly ending: number;
  readonly restarts: boolean;
  repeats: number;
  digest: number;
}

/** How a call may end. */
export interface Ending {
  /** Two throws in the source can give one error, and so either status is right. */
  readonly statuses: readonly number[];
  /** What follows if it gives index-out-of-range where the source went on. */
  readonly outOfRange: 'FAILS' | 'GOES_ON' | 'ENDS_CASE';
}

const OUT_OF_RANGE = BUILT_IN_FAILURES.indexOutOfRange.status;

function lengthAt(value: unknown, [step, ...rest]: InputLength['path']): number {
  if (typeof value !== 'object' || value === null) return 0;
  if (step !== null && step !== undefined) return lengthAt((value as Fields)[step], rest);
  const items = containerOf(value) ? Array.from(value as List) : [];
  if (step === undefined) return items.length;
  return items.reduce((most: number, item) => Math.max(most, lengthAt(item, rest)), 0);
}

function workspaceBytes({ workspace }: EntryPoint, args: readonly unknown[]): number {
  const { lengths = [], terms = [] } = workspace ?? {};
  const sizes = Object.fromEntries(
    lengths.map(({ name, parameter, path }) => [name, lengthAt(args[parameter], path)]),
  );
  return terms
    .map((term) => term.lengths.reduce((product, name) => product * sizes[name], term.bytes))
    .reduce((sum, bytes) => sum + bytes, 0);
}

function endingOf(step: Step, { failures }: Manifest): Ending {
  const { error, args, outOfRange } = step.expected;
  const isRight = (failure: (typeof failures)[number]): boolean =>
    failure.status !== OUT_OF_RANGE && !compare(step, { error: failure, args }, failures, 0);
  const statuses = error ? failures.filter(isRight).map(({ status }) => status) : [0];
  if (!outOfRange) return { statuses, outOfRange: 'FAILS' };
  // After a `must`, the source starts afresh too.
  const spoilsState = outOfRange === 'may' && step.entry.usesState;
  return { statuses, outOfRange: spoilsState ? 'ENDS_CASE' : 'GOES_ON' };
}

function expectedWords({ entry, expected }: Step): number[] {
  const changed = entry.parameters.flatMap(({ shape }, i) =>
    isChanged(shape) ? wordsOf(shape, expected.args[i]) : [],
  );
  return expected.error ? changed : changed.concat(wordsOf(entry.result, expected.result));
}

/** No static workspace is larger. */
const MOST_WORKSPACE = 2 ** 28;

export class Script {
  readonly pool = new Pool();
  readonly endings: Ending[] = [];
  workspaceBytes = 0;

  constructor(
    private readonly manifest: Manifest,
    private readonly stores: Stores,
  ) {}

  /** They stop before a call that cannot be made. */
  rowsOf({ steps }: Sequence): Row[] {
    const rows: Row[] = [];
    for (const step of steps) {
      // An earlier result has been checked by then, so the source's own can stand for it.
      const args = step.args.map((arg) =>
        arg instanceof OutputOf ? steps[arg.call].expected.result : arg,
      );
      const lacksResult = step.entry.parameters.some(
        ({ shape }, i) => step.args[i] instanceof OutputOf && !fits(shape, args[i]),
      );
      const bytes = workspaceBytes(step.entry, args);
      if (lacksResult || bytes > MOST_WORKSPACE) break;
      this.workspaceBytes = Math.max(this.workspaceBytes, bytes);
      this.addCall(rows, step, args);
    }
    return rows;
  }

  private addCall(rows: Row[], step: Step, args: readonly unknown[]): void {
    const shapes = step.entry.parameters.map(({ shape }) => shape);
    const entry = this.manifest.entries.indexOf(step.entry);
    const span = this.pool.add(argumentBits(this.stores, shapes, args));
    const ending = this.placeOf(endingOf(step, this.manifest));
    const restarts = step.restarts || rows.length === 0;
    const last = rows.at(-1);
    const isRepeat =
      last?.entry === entry &&
      last.span === span &&
      last.ending === ending &&
      !restarts &&
      !step.expected.outOfRange;
    if (!isRepeat) rows.push({ entry, span, ending, restarts, repeats: 0, digest: 0 });
    const row = rows[rows.length - 1];
    row.repeats++;
    // What the source gives after a bad index need not fit its shape.
    const isShapeless = step.expected.outOfRange && !givesShapes(step);
    if (!isShapeless) row.digest = expectedWords(step).reduce(mixed, row.digest);
  }

  private placeOf(ending: Ending): number {
    const key = JSON.stringify(ending);
    const known = this.endings.findIndex((other) => JSON.stringify(other) === key);
    return known >= 0 ? known : this.endings.push(ending) - 1;
  }
}

function givesShapes({ entry, expected: { error, result, args } }: Step): boolean {
  const fitsResult = error !== undefined || fits(entry.result, result);
  return fitsResult && entry.parameters.every(({ shape }, i) => fits(shape, args[i]));
}
