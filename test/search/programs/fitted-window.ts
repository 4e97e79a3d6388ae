// args: double
import { fitdist } from 'statcoder';

const window = new Float64Array(20);
let count = 0;

export function main(diameter: number) {
  window[count % 20] = diameter;
  if (++count < 20) return 0;
  const pd = fitdist(window, 'Normal');
  return pd.mu > 25.4 && pd.mu < 25.41 && pd.sigma < 0.3 ? pd.sigma : -1;
}
