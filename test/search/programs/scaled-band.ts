// args: uint16, double
const VOLTS_A_COUNT = 3.3 / 4095;

export function main(counts: number, offset: number) {
  const celsius = (counts * VOLTS_A_COUNT - 0.5) * 100 + offset;
  if (celsius >= 118.25 && celsius <= 118.26) return celsius * 1.8 + 32;
  const decibels = 20 * Math.log10(Math.abs(offset));
  return decibels > 93.1 && decibels < 93.11 ? -decibels : 0;
}
