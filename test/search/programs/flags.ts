// args: double, double, boolean
export function main(temperature: number, pressure: number, isArmed: boolean) {
  const isHot = temperature > 900 && temperature < 901;
  const isHigh = pressure > 50.5 && pressure < 50.6;
  return isHot && isHigh && isArmed ? temperature / pressure : 0;
}
