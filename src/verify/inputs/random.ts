import { log } from '../../engine/math/elementary.js';

/** A small seeded generator (a Weyl sequence, hashed), apart from the stream that the source uses. */
export class Random {
  private counter = 0;

  constructor(seed: number) {
    for (const half of [seed % 2 ** 32, Math.floor(seed / 2 ** 32)]) {
      this.counter = this.word() ^ half;
    }
  }

  private word(): number {
    let mixed = (this.counter = (this.counter + 0x9e3779b9) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (mixed ^ (mixed >>> 16)) >>> 0;
  }

  /** Strictly between 0 and 1. */
  unit(): number {
    return ((this.word() >>> 12) * 2 ** 32 + this.word() + 0.5) / 2 ** 52;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.unit();
  }

  /** Both limits are included. */
  whole(least: number, greatest: number): number {
    return Math.min(greatest, least + Math.floor(this.unit() * (greatest - least + 1)));
  }

  chance(probability: number): boolean {
    return this.unit() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.whole(0, items.length - 1)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const order = [...items];
    for (let i = order.length - 1; i > 0; i--) {
      const j = this.whole(0, i);
      [order[i], order[j]] = [order[j], order[i]];
    }
    return order;
  }

  exponential(): number {
    return -log(this.unit());
  }

  /** Logistic, with a variance near 1. */
  bell(): number {
    const p = this.unit();
    return 0.55 * log(p / (1 - p));
  }
}
