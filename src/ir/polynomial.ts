/** A bound on a size: a polynomial with no negative coefficient, in symbols that are never negative. */
export class Polynomial {
  /** Each key is a product of symbols, sorted and joined by `*`; the constant's key is empty. */
  private constructor(private readonly coefficients: ReadonlyMap<string, number>) {}

  static readonly ZERO = new Polynomial(new Map());

  static of(value: number): Polynomial {
    return value > 0 ? new Polynomial(new Map([['', value]])) : Polynomial.ZERO;
  }

  static symbol(name: string): Polynomial {
    return new Polynomial(new Map([[name, 1]]));
  }

  /** Lowest degree first. */
  get terms(): { coefficient: number; symbols: string[] }[] {
    return [...this.coefficients]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, coefficient]) => ({ coefficient, symbols: symbolsOf(key) }))
      .sort((a, b) => a.symbols.length - b.symbols.length);
  }

  /** Its value, when it has no symbol. */
  get constant(): number | undefined {
    if (this.coefficients.size === 0) return 0;
    return this.coefficients.size === 1 ? this.coefficients.get('') : undefined;
  }

  get symbols(): string[] {
    return [...new Set([...this.coefficients.keys()].flatMap(symbolsOf))];
  }

  plus(other: Polynomial): Polynomial {
    return this.combine(other, (a, b) => a + b);
  }

  /** A bound on both. */
  max(other: Polynomial): Polynomial {
    return other.atMost(this) ? this : this.combine(other, Math.max);
  }

  times(other: Polynomial | number): Polynomial {
    const factor = typeof other === 'number' ? Polynomial.of(other) : other;
    const product = new Map<string, number>();
    for (const [left, a] of this.coefficients) {
      for (const [right, b] of factor.coefficients) {
        const key = [...symbolsOf(left), ...symbolsOf(right)].sort().join('*');
        product.set(key, (product.get(key) ?? 0) + a * b);
      }
    }
    return new Polynomial(product);
  }

  /** A bound on this minus `amount`. */
  reducedBy(amount: number): Polynomial {
    return this.without('').plus(Polynomial.of((this.coefficients.get('') ?? 0) - amount));
  }

  /** What is left beside one `symbol`, or undefined when the symbol counts for more than that. */
  excessOver(symbol: string): Polynomial | undefined {
    const rest = this.without(symbol);
    return (this.coefficients.get(symbol) ?? 0) > 1 || rest.symbols.includes(symbol)
      ? undefined
      : rest;
  }

  /** The same, with every symbol but these at zero. */
  within(symbols: readonly string[]): Polynomial {
    return new Polynomial(
      new Map(
        [...this.coefficients].filter(([key]) =>
          symbolsOf(key).every((symbol) => symbols.includes(symbol)),
        ),
      ),
    );
  }

  /** The same bound on a whole number, with whole coefficients. */
  whole(): Polynomial {
    if (this.constant !== undefined) return Polynomial.of(Math.floor(this.constant));
    return new Polynomial(
      new Map([...this.coefficients].map(([key, value]) => [key, Math.ceil(value)])),
    );
  }

  atMost(other: Polynomial): boolean {
    for (const [key, value] of this.coefficients) {
      if (value > (other.coefficients.get(key) ?? 0)) return false;
    }
    return true;
  }

  /** Its value with every symbol at `size`, for comparing two bounds. */
  at(size: number): number {
    let total = 0;
    for (const [key, value] of this.coefficients) total += value * size ** symbolsOf(key).length;
    return total;
  }

  toString(): string {
    return [...this.coefficients].join(' ');
  }

  private without(key: string): Polynomial {
    return new Polynomial(new Map([...this.coefficients].filter(([other]) => other !== key)));
  }

  private combine(other: Polynomial, merge: (a: number, b: number) => number): Polynomial {
    const merged = new Map(this.coefficients);
    for (const [key, value] of other.coefficients)
      merged.set(key, merge(merged.get(key) ?? 0, value));
    return new Polynomial(merged);
  }
}

function symbolsOf(key: string): string[] {
  return key === '' ? [] : key.split('*');
}
