// input: 3
class Filter {
  static readonly cache = new Map<number, Filter>();
  static readonly ORDER = 2;
  static {
    new Date().getTime();
  }
  constructor(readonly gain: number) {}
  *[Symbol.iterator]() {
    yield this.gain;
  }
}

export function main(x: number) {
  return new Filter(x).gain * Filter.ORDER;
}
