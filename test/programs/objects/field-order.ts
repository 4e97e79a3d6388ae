// input: 3
export function main(x: number) {
  class Gauge {
    first = x++;
    second = this.first * 10 + x;
    read = () => this.second;

    constructor(public third: number) {
      this.second += third;
    }
  }
  const { read } = new Gauge(x++);
  return [read(), new Gauge(x).first, x];
}
