// input: { motor: { rpm: 100, temps: [20, 30] }, on: true }
export function main(plant: { motor: { rpm: number; temps: number[] }; on: boolean }) {
  const { motor } = plant;
  motor.rpm *= 2;
  plant.motor.temps[1] += motor.rpm;
  return { summary: { peak: { value: Math.max(...motor.temps) }, on: plant.on } };
}
