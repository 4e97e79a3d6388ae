// input: [{ x: 1, v: 2 }, { x: -1, v: 0.5 }, { x: 4, v: -9 }], 0.5
// input: [], 1
export function main(particles: { x: number; v: number }[], dt: number) {
  for (const particle of particles) particle.x += particle.v * dt;
  const escaped = particles.filter(({ x }) => x < 0);
  escaped.forEach((particle) => (particle.v = 0));
  return particles.map(({ x, v }) => ({ x, energy: (v * v) / 2 }));
}
