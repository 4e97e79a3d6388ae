// input: series(4, (i) => i * i), true
// input: series(4, (i) => i * i), false
abstract class Filter {
  protected last = 0;
  protected abstract next(x: number): number;

  step(x: number) {
    return (this.last = this.next(x));
  }
}

class Smoother extends Filter {
  constructor(private readonly rate: number) {
    super();
  }

  protected next(x: number) {
    return this.last + this.rate * (x - this.last);
  }
}

class Limited extends Smoother {
  protected override next(x: number) {
    return Math.min(2, super.next(x));
  }
}

export function main(xs: Float64Array, limit: boolean) {
  const filter: Filter = limit ? new Limited(0.5) : new Smoother(0.25);
  return { out: xs.map((x) => filter.step(x)), limited: filter instanceof Limited };
}
