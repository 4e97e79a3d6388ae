/**
 * Where the probes' findings go. A helper that is called from two places, or with two limits, has two
 * thresholds in one comparison. So each such use gets a copy of the site, for the search to aim at.
 */
import type { Site, Sites } from './sites.js';

/** Where the left operand lay beside the right one. The last two are for what has no order. */
export const SIDE = { below: 0, at: 1, above: 2, fails: 3, holds: 4 } as const;
export const SIDES: readonly number[] = Object.values(SIDE);

/** Callers further out than this make no difference. */
const DEEPEST = 4;
const MOST_SITES = 20_000;
/** An operand with more values than this is no limit. */
const MOST_LIMITS = 16;

/** What has been seen at one site since the probes were cleared. */
export class Reading {
  trues = 0;
  falses = 0;
  /** The least gap on each side. */
  readonly gaps = new Float64Array(SIDES.length).fill(Infinity);
  /** Never cleared: whether the operands have only been whole numbers. */
  isWhole = true;
  /** Its copies, by the value of the operand that is a limit. */
  byLimit: Map<number, Reading> | undefined;

  constructor(readonly site: Site) {}

  count(outcome: boolean): number {
    return outcome ? this.trues : this.falses;
  }
}

/** A chain of calls from an entry point. */
export class Context {
  readonly callees: Context[] = [];
  /** By the site as written. */
  readonly readings: Reading[] = [];

  constructor(readonly depth: number) {}

  calling(call: number): Context {
    return this.depth < DEEPEST ? (this.callees[call] ??= new Context(this.depth + 1)) : this;
  }
}

interface Limits {
  readonly areLeft: boolean;
  readonly values: ReadonlySet<number>;
}

export class Readings {
  readonly root = new Context(0);
  private readonly bySite: Reading[] = [];
  /** By the site as written: the first few values of each operand, until `findLimits`. */
  private operands: [Set<number>, Set<number>][] | undefined = [];
  private readonly limits: Limits[] = [];

  constructor(private readonly sites: Sites) {}

  of(site: number): Reading {
    return (this.bySite[site] ??= new Reading(this.sites.all[site]));
  }

  private copyOf(site: number): Reading {
    return this.of(this.sites.all.length < MOST_SITES ? this.sites.copy(site) : site);
  }

  for(context: Context, site: number, left: number, right: number): Reading {
    const reading = (context.readings[site] ??=
      context === this.root ? this.of(site) : this.copyOf(site));
    if (this.operands) {
      const [lefts, rights] = (this.operands[site] ??= [new Set(), new Set()]);
      if (lefts.size <= MOST_LIMITS) lefts.add(left);
      if (rights.size <= MOST_LIMITS) rights.add(right);
    }
    const limits = this.limits[site];
    const limit = limits?.areLeft ? left : right;
    if (!limits?.values.has(limit)) return reading;
    reading.byLimit ??= new Map();
    if (!reading.byLimit.has(limit)) reading.byLimit.set(limit, this.copyOf(site));
    return reading.byLimit.get(limit) as Reading;
  }

  /** From now on, tells apart the values of an operand that has had only a few. */
  findLimits(mayHaveLimits: (site: Site) => boolean): void {
    const { all, literals } = this.sites;
    const spelt = [...literals].flatMap((literal) => [literal, -literal]);
    for (const site of all.filter((one) => one.id === one.written && mayHaveLimits(one))) {
      // Of a site that nothing has reached yet, the right operand is the likelier limit.
      const [lefts, rights] = this.operands?.[site.id] ?? [new Set([NaN]), new Set<number>()];
      const areLeft = lefts.size < rights.size;
      const [few, many] = areLeft ? [lefts, rights] : [rights, lefts];
      const areSpelt = [...few].every((value) => literals.has(Math.abs(value)));
      const areLimits = few.size < many.size && (many.size > MOST_LIMITS || areSpelt);
      if (areLimits && !few.has(NaN))
        this.limits[site.id] = { areLeft, values: new Set([...few, ...spelt]) };
    }
    this.operands = undefined;
  }
}
