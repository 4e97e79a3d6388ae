import type { Family, Formulas } from '../family.js';
import { normalFitting } from '../forms/fits/normal.js';
import { drawsFromNormal } from '../forms/draws.js';
import { densityShortcut, logWeightedDensity, weightedDensity } from '../forms/normal-density.js';
import { formulasFromScore } from '../forms/normal-score.js';
import { standardising, unstandardising } from '../forms/standardising.js';
import { formulasAllowingZeroScale } from '../forms/zero-scale.js';

type Parameters = readonly [mu: number, sigma: number];

/** f(x) = exp(−z² / 2) / (sigma √2π), where z = (x − mu) / sigma. */
export const normalFormulas = formulasAllowingZeroScale<Parameters>(
  { location: 0, scale: 1, isRightElsewhere: true },
  {
    name: 'Normal',
    parameters: [
      { name: 'mu', default: 0, domain: 'real' },
      { name: 'sigma', default: 1, domain: 'nonnegative', isScale: true },
    ],
    discrete: false,

    support: () => [-Infinity, Infinity],
    mean: ([mu]) => mu,
    variance: ([, sigma]) => sigma * sigma,

    pdf: (parameters) => weightedDensity(parameters, 1),
    pdfShortcut: densityShortcut,
    logPdf: (parameters) => logWeightedDensity(parameters, 1),
    ...formulasFromScore(standardising, unstandardising),
  },
);

/** A scale of zero needs no case of its own in a draw. */
function withDrawsAndFit(formulas: Formulas<Parameters>): Family<Parameters> {
  return {
    ...formulas,
    ...drawsFromNormal<Parameters>(unstandardising),
    fitting: normalFitting('Normal', (x) => x),
  };
}

/** The mark keeps it out of a bundle that only evaluates. */
export const normal = /* @__PURE__ */ withDrawsAndFit(normalFormulas);
