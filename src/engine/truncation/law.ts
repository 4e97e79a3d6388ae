/** Truncation of any family. The interval's probability may be of any size, and may underflow. */
import type { Family, ParameterValues, TruncatedLaw } from '../family.js';
import { uniform } from '../random/uniform.js';
import { meanIn, varianceIn } from './moments.js';
import { quantileIn } from './quantile.js';
import { openWindow, pdfIn, tailIn, type Window } from './window.js';

/** Above this probability it is quicker to draw from the family and reject than to invert. */
const LEAST_ACCEPTANCE = 0.25;
const MOST_REJECTIONS = 64;

function samplerIn(window: Window, draw: () => number): () => number {
  const quantile = quantileIn(window);
  const tries = window.mass > LEAST_ACCEPTANCE ? MOST_REJECTIONS : 0;
  return () => {
    for (let attempt = 0; attempt < tries; attempt++) {
      const x = draw();
      if (x >= window.least && x <= window.greatest) return x;
    }
    return quantile(uniform());
  };
}

export function truncateNumerically(
  family: Family,
  parameters: ParameterValues,
  lower: number,
  upper: number,
): TruncatedLaw {
  const window = openWindow(family, parameters, lower, upper);
  return {
    hasMass: () => window.logMass > -Infinity,
    mean: () => (window.isWhole ? family.mean(parameters) : meanIn(window)),
    variance: () => (window.isWhole ? family.variance(parameters) : varianceIn(window)),
    pdf: () => pdfIn(window),
    cdf: () => tailIn(window, false),
    survival: () => tailIn(window, true),
    icdf: () => quantileIn(window),
    sampler: () => samplerIn(window, family.sampler(parameters)),
  };
}
