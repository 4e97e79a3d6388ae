// input: 2
// input: 3
class Complex {
  static readonly I = new Complex(0, 1);
  static products = 0;

  constructor(
    readonly re: number,
    readonly im = 0,
  ) {}

  static real(x: number) {
    return new Complex(x);
  }

  times({ re, im }: Complex) {
    Complex.products++;
    return new Complex(this.re * re - this.im * im, this.re * im + this.im * re);
  }
}

export function main(n: number) {
  let z = Complex.real(n);
  for (let i = 0; i < n; i++) z = z.times(Complex.I).times(z);
  return [z.re, z.im, Complex.products];
}
