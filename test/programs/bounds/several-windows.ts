// input: 1
// input: 2
// input: 4
// input: 8
// input: 16
// input: 32
class MovingAverage {
  private readonly values: number[] = [];

  constructor(private readonly width: number) {}

  add(x: number) {
    this.values.push(x);
    if (this.values.length > this.width) this.values.shift();
    return this.values.reduce((a, b) => a + b, 0) / this.values.length;
  }
}

const averages = [2, 3, 4].map((width) => new MovingAverage(width));

export function main(x: number) {
  return averages.map((average) => average.add(x));
}
