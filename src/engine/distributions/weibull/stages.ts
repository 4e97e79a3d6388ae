/** Weibull's tails and quantiles with a loop for each stage, which V8 inlines whole and overlaps. */
import type { Evaluator } from '../../family.js';
import { type Block, type Blocks, LANES, mapLanes } from '../../math/block.js';
import { exp, log } from '../../math/elementary.js';
import { expComplement } from '../../math/exp.js';
import { LARGEST } from '../../math/format.js';
import { hazardAt } from '../../math/log.js';
import { expTimes } from '../../math/wide-range.js';

type Parameters = readonly [A: number, B: number];

/** The power of the cumulative hazard that gives a quantile. */
export const quantilePower = (B: number): number => Math.min(1 / B, LARGEST);

function toHazards(points: Block): void {
  for (let lane = 0; lane < LANES; lane++) points[lane] = hazardAt(points[lane]);
}

function toLogs(points: Block): void {
  for (let lane = 0; lane < LANES; lane++) points[lane] = log(points[lane]);
}

export function inStages(logCumulative: (parameters: Parameters) => Evaluator): Blocks<Parameters> {
  return {
    suit: 'javascript',
    tail(parameters, isUpper) {
      const logHazard = logCumulative(parameters);
      return (points) => {
        mapLanes(points, logHazard, points);
        for (let lane = 0; lane < LANES; lane++) points[lane] = exp(points[lane]);
        for (let lane = 0; lane < LANES; lane++)
          points[lane] = isUpper ? exp(-points[lane]) : expComplement(points[lane]);
      };
    },
    icdf([A, B]) {
      const power = quantilePower(B);
      return (points) => {
        toHazards(points);
        toLogs(points);
        for (let lane = 0; lane < LANES; lane++) points[lane] = expTimes(power * points[lane], A);
      };
    },
  };
}
