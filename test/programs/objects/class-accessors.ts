// input: 100
// input: -500
class Thermometer {
  #kelvin = 0;
  writes = 0;

  get celsius() {
    return this.#kelvin - 273.15;
  }

  set celsius(value: number) {
    this.writes++;
    this.#kelvin = Math.max(0, value + 273.15);
  }
}

export function main(x: number) {
  const meter = new Thermometer();
  const assigned = (meter.celsius = x);
  meter.celsius += 10;
  meter.celsius++;
  return [assigned, meter.celsius, meter.writes];
}
