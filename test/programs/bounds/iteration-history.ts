// input: 2
// input: 1e300
export function main(target: number) {
  const guesses: number[] = [];
  let [guess, iterations] = [1, 0];
  while (true) {
    guess = (guess + target / guess) / 2;
    guesses.push(guess);
    if (Math.abs(guess * guess - target) < 1e-12 || ++iterations >= 20) break;
  }
  return guesses;
}
