/** Moves one dial: towards a goal by the secant method, across a threshold, or to a boundary. */
import type { Dial } from './dials.js';
import { BLIND, MET, UNREACHED, type Point } from './goals.js';
import type { Trial } from './trial.js';

export type Gauge = (trial: Trial) => Point;

interface Setting {
  readonly value: number;
  readonly point: Point;
}

const MOST_PROBES = 7;
const PROBE_GROWTH = 32;
/** In steps. A count that has done nothing by then is raised no further. */
const COSTLY = 50_000;
const MOST_SECANTS = 60;
const MOST_RETREATS = 6;

function signedGap({ left, right }: Point): number {
  return left - right;
}

function leastStep({ isWhole }: Dial, value: number): number {
  return isWhole ? 1 : Math.abs(value) * Number.EPSILON * 0.75 || Number.EPSILON ** 2;
}

/** The nearest values on either side of `from` that move the operands. */
export function across(dial: Dial, from: number, start: Point, gauge: Gauge): Point[] {
  return [1, -1].flatMap((direction) => {
    let [step, last] = [leastStep(dial, from), from];
    for (let tries = 0; tries < 24; tries++, step *= tries < 6 ? 2 : 16) {
      const value = dial.fit(from + direction * step);
      if (value === last) continue;
      const point = gauge(dial.turn((last = value)));
      if (!Object.is(signedGap(point), signedGap(start))) return point;
    }
    return [];
  });
}

export class Line {
  best: Setting;
  /** The latest settings with a negative and a positive gap. */
  private readonly sides: Setting[] = [];

  constructor(
    private readonly dial: Dial,
    start: Point,
    private readonly gauge: Gauge,
  ) {
    this.best = this.note({ value: dial.value, point: start });
  }

  private note(setting: Setting): Setting {
    const gap = signedGap(setting.point);
    if (gap < 0 || gap > 0) this.sides[Number(gap > 0)] = setting;
    return setting;
  }

  /** Keeps it as the best if it is. */
  private at(wanted: number): Setting | undefined {
    const value = this.dial.fit(wanted);
    if (value === this.best.value || !Number.isFinite(value)) return undefined;
    const setting = this.note({ value, point: this.gauge(this.dial.turn(value)) });
    if (setting.point.distance < this.best.point.distance) this.best = setting;
    return setting;
  }

  /** Another setting with another gap. The step grows on a plateau, and shrinks where the site is lost. */
  private probe(): Setting | undefined {
    const start = this.best;
    const { value } = start;
    let step = Number.isInteger(value) && Math.abs(value) < 2 ** 40 ? 1 : Math.abs(value) / 128;
    let growth = 0;
    for (let tries = 0; tries < MOST_PROBES; tries++, step *= growth) {
      let [isLost, isCostly] = [false, false];
      for (const direction of [1, -1]) {
        const other = this.at(value + direction * step);
        if (this.best !== start) return start;
        if (other === undefined) continue;
        isCostly ||= other.point.steps > Math.max(COSTLY, 4 * start.point.steps);
        if (other.point.distance >= BLIND) isLost = true;
        else if (signedGap(other.point) !== signedGap(start.point)) return other;
      }
      growth ||= isLost && !this.dial.isWhole ? 1 / PROBE_GROWTH : PROBE_GROWTH;
      if (isCostly || (growth < 1 && !isLost)) return undefined;
    }
    return undefined;
  }

  /** Goes `move` from the best setting, or less far if that is no better. Whether it found a better one. */
  private advance(move: number): boolean {
    const from = this.best;
    const wanted = from.value + move;
    const whole = Number.isInteger(from.value) ? [Math.round(wanted)] : [];
    // A program that takes whole numbers in doubles should go on getting them, if they will do.
    const tried = [...new Set([...whole, wanted])].map((value) => this.at(value)?.point);
    const isLost = tried.some(
      (point) => point?.distance === UNREACHED || point?.left === from.point.left,
    );
    for (let tries = 1; tries <= MOST_RETREATS && this.best === from; tries++)
      this.at(from.value + move / 4 ** tries);
    // A condition on the way may hold only here and there, as for the multiples of a number.
    for (const times of isLost ? [4, 64] : [])
      if (this.best === from) this.at(from.value + times * move);
    if (this.best === from) return false;
    // Where the gap shrinks ever more slowly, as in a tail, longer strides get there sooner.
    for (let last = from; this.best !== last && this.best.point.distance !== MET;) {
      last = this.best;
      if (signedGap(last.point) / signedGap(from.point) > 0.1) this.at(2 * last.value - from.value);
    }
    return true;
  }

  descend(): Point {
    const isLost = (): boolean =>
      !Number.isFinite(this.best.value) || this.best.point.distance >= BLIND;
    if (isLost()) this.at(1);
    if (isLost()) this.bisect();
    if (isLost()) return this.best.point;
    let other = this.probe();
    if (other === undefined) return this.best.point;
    for (let i = 0; i < MOST_SECANTS && this.best.point.distance > 0; i++) {
      const from: Setting = this.best;
      const slope = (signedGap(other.point) - signedGap(from.point)) / (other.value - from.value);
      if (!this.advance(-signedGap(from.point) / slope)) break;
      other = from;
    }
    this.bisect();
    return this.crossed();
  }

  /** A step or a steep rise between two settings defeats the secant. */
  private bisect(): void {
    const [below, above] = this.sides;
    if (!below || !above) return;
    boundary(this.dial.fit, below.value, above.value, (value) => {
      if (this.best.point.distance <= 0) return undefined;
      return signedGap((this.at(value) ?? this.best).point) < 0;
    });
  }

  /** At the threshold, the goal may be the least step further. */
  private crossed(): Point {
    const { value, point } = this.best;
    if (point.distance === MET || point.distance === UNREACHED) return point;
    const beyond = across(this.dial, value, point, this.gauge);
    return beyond.reduce((best, next) => (next.distance < best.distance ? next : best), point);
  }
}

/** Halves the exponent where one end is far larger, as an edge value is. */
function midway(a: number, b: number): number {
  const [near, far] = Math.abs(a) < Math.abs(b) ? [a, b] : [b, a];
  const [least, most] = [Math.max(Math.abs(near), 1), Math.min(Math.abs(far), Number.MAX_VALUE)];
  if (most > 1e6 && Math.sign(a) * Math.sign(b) < 0) return 0;
  return most > 1e6 * least ? Math.sign(far) * Math.sqrt(least) * Math.sqrt(most) : a / 2 + b / 2;
}

/** Bisects to two neighbouring values, of which the first has a property and the second has not. `has` may stop it early. */
export function boundary(
  fit: (value: number) => number,
  inside: number,
  outside: number,
  has: (value: number) => boolean | undefined,
): [inside: number, outside: number] {
  for (let tries = 0; tries < 80; tries++) {
    const middle = fit(midway(inside, outside));
    if (middle === inside || middle === outside || Number.isNaN(middle)) break;
    const isInside = has(middle);
    if (isInside === undefined) break;
    if (isInside) inside = middle;
    else outside = middle;
  }
  return [inside, outside];
}
