// input: 1.5, 2
const größe = (μ: number, σ: number) => μ + 3 * σ;

export function main(μ: number, σ: number) {
  const [é, è, 温度, $, _, $1] = [μ, σ, μ * σ, μ - σ, μ / σ, -μ];
  return { Δ: größe(é, è), 温度, $, _, $1 };
}
