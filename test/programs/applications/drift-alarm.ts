// args: double[<=16]
// input: series(16, (i) => 20 + (i % 3))
// input: series(16, (i) => 20 + (i % 4))
// input: series(5, (i) => 21 + 4 * i)
// input: series(2, () => NaN)
import { norminv } from 'statcoder';

enum Level {
  Quiet,
  Warn,
  Alarm,
}

class History {
  private readonly samples: Float64Array;
  private count = 0;

  constructor(size: number) {
    this.samples = new Float64Array(size);
  }

  get full(): boolean {
    return this.count >= this.samples.length;
  }

  add(value: number): void {
    this.samples[this.count++ % this.samples.length] = value;
  }

  score(value: number): number {
    const mean = this.samples.reduce((sum, x) => sum + x, 0) / this.samples.length;
    const squares = this.samples.reduce((sum, x) => sum + (x - mean) * (x - mean), 0);
    return Math.abs(value - mean) / Math.sqrt(squares / (this.samples.length - 1));
  }
}

const history = new History(24);
let alarms = 0;

export function main(readings: Float64Array) {
  const levels: Level[] = [];
  for (const reading of readings) {
    if (Number.isNaN(reading)) throw new RangeError('the sensor gave no reading');
    const z = history.full ? history.score(reading) : 0;
    const level = z > norminv(0.9999) ? Level.Alarm : z > norminv(0.975) ? Level.Warn : Level.Quiet;
    if (level === Level.Alarm) alarms += 1;
    else history.add(reading);
    levels.push(level);
  }
  return { levels, alarms };
}
