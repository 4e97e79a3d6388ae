// input: 2
function offset(this: { base: number }, a: number, b: number) {
  return this.base + a * b;
}

class Amplifier {
  gain = 3;

  boost(x: number) {
    return this.gain * x;
  }
}

export function main(x: number) {
  const amplifier = new Amplifier();
  const boosted = [1, x].map(amplifier.boost.bind(amplifier));
  return [
    offset.call({ base: x }, 1, 2),
    Math.max.apply(null, boosted),
    ...[x].map(amplifier.boost, amplifier),
  ];
}
