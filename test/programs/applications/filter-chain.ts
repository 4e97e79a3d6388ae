// input: [1, -2, 0.5], [3, 1]
abstract class Filter {
  abstract step(x: number): number;
  run(xs: number[]) {
    return xs.map((x) => this.step(x));
  }
}
class Ema extends Filter {
  y = 0;
  constructor(readonly a: number) {
    super();
  }
  step(x: number) {
    return (this.y += this.a * (x - this.y));
  }
}
class Fir extends Filter {
  buf: number[];
  constructor(private taps: number[]) {
    super();
    this.buf = taps.map(() => 0);
  }
  step(x: number) {
    this.buf.pop();
    this.buf.unshift(x);
    return this.taps.reduce((s, t, i) => s + t * this.buf[i], 0);
  }
}
export function main(xs: number[], taps: number[]) {
  const chain: Filter[] = [new Ema(0.5), new Fir(taps), new Ema(0.1)];
  return chain.reduce((v, f) => f.run(v), xs);
}
