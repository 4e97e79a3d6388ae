// input: 20
enum Unit {
  Celsius = 'C',
  Kelvin = 'K',
}

const kelvin = (value: number, unit: Unit) => (unit === Unit.Kelvin ? value : value + 273.15);

export function main(x: number) {
  return kelvin(x, Unit.Celsius) - kelvin(x, Unit.Kelvin);
}
