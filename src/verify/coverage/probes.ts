/** What the instrumented source calls at each site. It counts outcomes, and how near each came to flipping. */
import { Readings, SIDE, SIDES, type Context, type Reading } from './readings.js';
import { branchKey, type Relation, type Sites } from './sites.js';

export function sideOf(left: number, right: number, outcome: boolean): number {
  if (left < right) return SIDE.below;
  if (left > right) return SIDE.above;
  if (left === right) return SIDE.at;
  return outcome ? SIDE.holds : SIDE.fails;
}

/** Finite, so that any evaluation is nearer than none. */
export function gapOf(left: number, right: number): number {
  return left < right || left > right ? Math.min(Math.abs(left - right), Number.MAX_VALUE) : 0;
}

/** Sees each evaluation, and returns the outcome to go on with. An operand that is no number is NaN. */
export type Watcher = (site: number, left: number, right: number, outcome: boolean) => boolean;

/** How often each branch as written was taken, by its key. */
export type Hits = ReadonlyMap<number, number>;

const LONGEST_LIST = 64;
const OUT_OF_STEPS = new Error('out of steps');

function holds(relation: Relation | undefined, left: number, right: number): boolean {
  switch (relation) {
    case '<':
      return left < right;
    case '<=':
      return left <= right;
    case '>':
      return left > right;
    case '>=':
      return left >= right;
    case '==':
      return left == right;
    case '!=':
      return left != right;
    case '===':
      return left === right;
    default:
      return left !== right;
  }
}

function numberIn(value: unknown): number {
  return typeof value === 'number' ? value : NaN;
}

export class Probes {
  /** The work done so far, which stands in for time wherever a verdict depends on it. */
  steps = 0;
  /** Once `steps` passes it every probe throws, so that a `catch` in the source cannot go on. */
  limit = Infinity;
  /** While the module loads, and after an access that would have stopped generated code. */
  isPaused = false;
  watcher: Watcher | undefined;
  /** The sites that were evaluated, in the order of their first evaluations. */
  readonly seen: Reading[] = [];
  readonly readings: Readings;
  private context: Context;
  private readonly subjects: unknown[] = [];

  constructor(private readonly sites: Sites) {
    this.readings = new Readings(sites);
    this.context = this.readings.root;
  }

  get isSpent(): boolean {
    return this.steps > this.limit;
  }

  readingOf(site: number): Reading {
    return this.readings.of(site);
  }

  /** Starts a call of an entry point. */
  begin(steps: number): void {
    this.limit = this.steps + steps;
    this.isPaused = false;
    this.context = this.readings.root;
  }

  clear(): void {
    for (const reading of this.seen) {
      reading.trues = reading.falses = 0;
      for (let side = 0; side < SIDES.length; side++) reading.gaps[side] = Infinity;
    }
    this.seen.length = 0;
  }

  hits(): Hits {
    const hits = new Map<number, number>();
    const add = (branch: number, count: number): void => {
      if (count > 0) hits.set(branch, (hits.get(branch) ?? 0) + count);
    };
    for (const { site, trues, falses } of this.seen) {
      add(branchKey(site.written, true), trues);
      add(branchKey(site.written, false), falses);
    }
    return hits;
  }

  spend(steps: number): void {
    if ((this.steps += steps) > this.limit) throw OUT_OF_STEPS;
  }

  private record(site: number, left: number, right: number, found: boolean): boolean {
    this.spend(1);
    if (this.isPaused) return found;
    const reading = this.readings.for(this.context, site, left, right);
    const outcome = this.watcher ? this.watcher(reading.site.id, left, right, found) : found;
    if (reading.trues + reading.falses === 0) this.seen.push(reading);
    if (outcome) reading.trues++;
    else reading.falses++;
    const side = sideOf(left, right, outcome);
    const gap = gapOf(left, right);
    if (gap < reading.gaps[side]) reading.gaps[side] = gap;
    if (reading.isWhole && Math.floor(gap) !== gap) reading.isWhole = false;
    return outcome;
  }

  /** Before a call in the source. It gives what `returned` needs. */
  calling(call: number): Context {
    const caller = this.context;
    this.context = caller.calling(call);
    return caller;
  }

  returned(caller: Context, result: unknown): unknown {
    this.context = caller;
    return result;
  }

  enter(site: number): void {
    this.record(site, NaN, NaN, true);
  }

  compare(site: number, left: unknown, right: unknown): boolean {
    const found = holds(this.sites.all[site].relation, left as number, right as number);
    return this.record(site, numberIn(left), numberIn(right), found);
  }

  /** Gives the value back, for `a || b`, unless a watcher turned the outcome. */
  truth(site: number, value: unknown): unknown {
    const found = Boolean(value);
    return this.record(site, numberIn(value), 0, found) === found ? value : !found;
  }

  absent(site: number, value: unknown): unknown {
    return this.record(site, NaN, NaN, value == null) && value != null ? undefined : value;
  }

  /** The value of a `switch`, for its cases. */
  subject(slot: number, value: unknown): unknown {
    return (this.subjects[slot] = value);
  }

  label(site: number, slot: number, label: unknown): unknown {
    const subject = this.subjects[slot];
    const found = subject === label;
    if (this.compare(site, subject, label) === found) return label;
    return found ? Symbol() : subject;
  }

  /** `Math.min` if the site's relation is `<`, and else `Math.max`. */
  extreme(site: number, first: number, second: number): number {
    const { relation } = this.sites.all[site];
    const isTurned = this.compare(site, first, second) !== holds(relation, first, second);
    return (relation === '<') !== isTurned ? Math.min(first, second) : Math.max(first, second);
  }

  isInteger(site: number, value: unknown): boolean {
    return Number.isFinite(value) && this.compare(site, value, Math.round(value as number));
  }

  /** A search of a short list compares with each of its items. */
  lookUp(site: number, list: unknown[], method: 'includes' | 'indexOf', wanted: unknown): unknown {
    const isList = Array.isArray(list) || ArrayBuffer.isView(list);
    const isProbed = isList && list.length <= LONGEST_LIST && Number.isFinite(wanted);
    if (!isProbed) return list[method](wanted);
    const index = list.findIndex((item) => this.compare(site, wanted, item));
    return method === 'indexOf' ? index : index >= 0;
  }

  /** `%`, whose threshold is where it first wraps. */
  remainder(site: number, value: number, modulus: number): number {
    const wraps = value >= modulus;
    if (this.compare(site, value, modulus) === wraps) return value % modulus;
    return wraps ? value : value - modulus;
  }
}
