import type { Evaluator, Formulas, ParameterValues } from '../family.js';
import { hasVectors, isJavaScript } from '../intrinsics.js';
import { type Blocks, LANES, newBlock } from '../math/block.js';
import {
  allocate,
  checkValues,
  elementsOf,
  type FloatArray,
  isSingle,
  mapValues,
  shapedLike,
  type Values,
  type Vector,
} from './arrays.js';

/** Fewer points than this do not repay the preparation of a block. */
export const LEAST_POINTS = 16;

export type BlockKind = 'cdf' | 'survival' | 'icdf';

/** Whether a loop of such calls could go through the family's blocks. */
export function suitsBatches(family: Formulas, x: Values): boolean {
  return typeof x === 'number' && family.blocks?.suit === 'vectors' && family.isCustom !== true;
}

/** As mapValues, with the same bits. Where it pays, a long array goes through `blocks`. */
export function mapInBlocks(
  x: Values,
  evaluate: Evaluator,
  kind: BlockKind,
  blocks: Blocks<ParameterValues> | undefined,
  parameters: ParameterValues,
): Values {
  const name = kind === 'icdf' ? 'p' : 'x';
  if (blocks === undefined || typeof x === 'number') return mapValues(name, x, evaluate);
  if (!(blocks.suit === 'vectors' ? hasVectors() : isJavaScript())) {
    return mapValues(name, x, evaluate);
  }
  checkValues(name, x);
  const points = elementsOf(x);
  if (points.length < LEAST_POINTS) return mapValues(name, x, evaluate);
  const results = allocate(points.length, isSingle(x));
  fillInBlocks(points, results, evaluate, kind, blocks, parameters);
  return shapedLike(x, results);
}

/** `results` may be `points` itself. */
export function fillInBlocks(
  points: Vector,
  results: FloatArray,
  evaluate: Evaluator,
  kind: BlockKind,
  blocks: Blocks<ParameterValues>,
  parameters: ParameterValues,
): void {
  const block = newBlock();
  const evaluateBlock =
    kind === 'icdf' ? blocks.icdf(parameters) : blocks.tail(parameters, kind === 'survival');
  for (let first = 0; first < points.length; first += LANES) {
    const count = Math.min(LANES, points.length - first);
    for (let lane = 0; lane < count; lane++) block[lane] = points[first + lane];
    for (let lane = count; lane < LANES; lane++) block[lane] = points[first];
    evaluateBlock(block);
    let unfinished = 0;
    for (let lane = 0; lane < LANES; lane++) unfinished |= Number.isNaN(block[lane]) ? 1 : 0;
    for (let lane = 0; lane < count && unfinished !== 0; lane++) {
      if (Number.isNaN(block[lane])) block[lane] = evaluate(points[first + lane]);
    }
    for (let lane = 0; lane < count; lane++) results[first + lane] = block[lane];
  }
}
