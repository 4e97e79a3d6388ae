// input: 3
export function main(x: number) {
  class Base {
    first = x++;
    early = this.hasKept();

    constructor(public kept = x++) {}

    hasKept() {
      return this.kept !== undefined;
    }
  }
  class Derived extends Base {
    second = x++;

    constructor(public given = x++) {
      super();
    }
  }
  const { first, early, kept, second, given } = new Derived();
  return { first, early, kept, second, given };
}
