// input: 2, 0.25
import { defineDistribution, makedist } from 'statcoder';

const lomax = defineDistribution({
  name: 'Lomax',
  parameters: { shape: { default: 1, domain: 'positive' } },
  support: [0, Infinity],
  pdf: (x, { shape }) => shape * (1 + x) ** (-shape - 1),
  cdf: (x, { shape }) => 1 - (1 + x) ** -shape,
});

export function main(shape: number, p: number) {
  const pd = makedist(lomax, { shape });
  return [pd.pdf(p), pd.icdf(p)];
}
