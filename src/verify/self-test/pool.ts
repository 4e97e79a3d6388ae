/** Stores streams of bit patterns. Kept inputs differ little, so a stream reuses what is there. */

/** `count` values from `start` on, or for a negative count the value at `start` that many times. */
type Span = [start: number, count: number];

/** A shorter match would save nothing, since it takes a span to reach it and another to go on. */
const LEAST_MATCH = 3;
/** How many of the latest places of a value are tried. */
const TRIES = 16;

export class Pool {
  readonly values: bigint[] = [];
  readonly spans: Span[] = [];
  private readonly places = new Map<bigint, number[]>();
  private readonly streams = new Map<string, number>();

  /** Returns the first span of the stream. */
  add(stream: readonly bigint[]): number {
    const key = stream.join();
    const first = this.streams.get(key) ?? this.spans.length;
    if (this.streams.has(key)) return first;
    this.streams.set(key, first);
    for (let at = 0; at < stream.length;) {
      const [start, count] = this.spanFor(stream, at);
      const last = this.spans.length > first ? this.spans[this.spans.length - 1] : undefined;
      if (last && last[1] > 0 && count > 0 && last[0] + last[1] === start) last[1] += count;
      else this.spans.push([start, count]);
      at += Math.abs(count);
    }
    return first;
  }

  private spanFor(stream: readonly bigint[], at: number): Span {
    const agreeing = (valueAt: (offset: number) => bigint): number => {
      let count = 0;
      while (at + count < stream.length && stream[at + count] === valueAt(count)) count++;
      return count;
    };
    const places = this.places.get(stream[at]) ?? [];
    let best: Span = [0, 0];
    for (const start of places.slice(-TRIES)) {
      const count = agreeing((offset) => this.values[start + offset]);
      if (count > best[1]) best = [start, count];
    }
    const repeats = agreeing(() => stream[at]);
    if (repeats >= LEAST_MATCH && repeats > best[1])
      return [places[0] ?? this.append(stream[at]), -repeats];
    return best[1] >= LEAST_MATCH ? best : [this.append(stream[at]), 1];
  }

  private append(value: bigint): number {
    const places = this.places.get(value) ?? [];
    places.push(this.values.length);
    this.places.set(value, places);
    return this.values.push(value) - 1;
  }
}
