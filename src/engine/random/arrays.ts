/**
 * Arrays of draws, with the bits and the words of single draws, for processors with vectors. The
 * words come a view at a time. A short loop walks over them while draws go the usual way, and leaves
 * any other to the single sampler. What is then done to each draw is a loop that vectorises.
 */
import { hasVectors } from '../intrinsics.js';
import { type Block, LANES } from '../math/block.js';
import { ordinaryExp } from '../math/exp.js';
import { ordinaryLog } from '../math/log.js';
import { acceptedOffset, constantsFor, cubed, isAccepted, isAcceptedByWord } from './gamma.js';
import { normalCandidate, standardNormal } from './normal.js';
import { leaveView, nextWord, VIEW, viewWords } from './twister.js';
import { fractionOfWords, isSurelyPositive, uniform } from './uniform.js';

/** Whether an array has the vectors and the length to repay a view and a block. */
export const suitsViews = (draws: Float64Array): boolean => hasVectors() && draws.length >= LANES;

/** `ofPair` is what `draw` makes of two words, or NaN if it might need more. */
function fillFromPairs(
  draws: Float64Array,
  ofPair: (first: number, second: number) => number,
  draw: () => number,
): void {
  const view = new Uint32Array(VIEW);
  let i = 0;
  while (i < draws.length) {
    const start = viewWords(view);
    let at = start;
    while (at <= VIEW - 2) {
      const value = ofPair(view[at], view[at + 1]);
      if (Number.isNaN(value)) break;
      draws[i] = value;
      at += 2;
      i++;
      if (i >= draws.length) break;
    }
    leaveView(at);
    if (i < draws.length && (at <= VIEW - 2 || at === start)) draws[i++] = draw();
  }
}

export function fillUniform(draws: Float64Array): true {
  fillFromPairs(
    draws,
    (first, second) => (isSurelyPositive(first) ? fractionOfWords(first, second) : NaN),
    uniform,
  );
  return true;
}

export function fillNormal(draws: Float64Array): true {
  fillFromPairs(
    draws,
    (first, second) => {
      const { x, isAccepted: isNormal } = normalCandidate(first, second);
      return isNormal ? x : NaN;
    },
    standardNormal,
  );
  return true;
}

/** The two words of a uniform draw in each lane. */
interface UniformWords {
  readonly first: Uint32Array;
  readonly second: Uint32Array;
}

function drawUniformWords({ first, second }: UniformWords, lane: number): void {
  do {
    first[lane] = nextWord();
    second[lane] = nextWord();
  } while (fractionOfWords(first[lane], second[lane]) === 0);
}

/** Puts the next `count` of acceptedOffset first in a block, and if asked the uniform after each. */
function drawOffsets(
  d: number,
  c: number,
  count: number,
  view: Uint32Array,
  offsets: Block,
  uniforms?: UniformWords,
): void {
  const stride = uniforms === undefined ? 4 : 6;
  let lane = 0;
  while (lane < count) {
    const start = viewWords(view);
    let at = start;
    while (at <= VIEW - stride) {
      const { x, isAccepted: isNormal } = normalCandidate(view[at + 2], view[at + 3]);
      if (!isNormal) break;
      const t = c * x;
      if (!isAcceptedByWord(view[at], d, t)) {
        if (t <= -1 || !isSurelyPositive(view[at])) break;
        if (!isAccepted(fractionOfWords(view[at], view[at + 1]), d, t)) {
          at += 4;
          continue;
        }
      }
      if (uniforms !== undefined) {
        if (!isSurelyPositive(view[at + 4])) break;
        uniforms.first[lane] = view[at + 4];
        uniforms.second[lane] = view[at + 5];
      }
      offsets[lane] = t;
      at += stride;
      lane++;
      if (lane >= count) break;
    }
    leaveView(at);
    if (lane < count && (at <= VIEW - stride || at === start)) {
      offsets[lane] = acceptedOffset(d, c);
      if (uniforms !== undefined) drawUniformWords(uniforms, lane);
      lane++;
    }
  }
}

/** In two loops, as a processor overlaps short chains better than a long one. */
function raiseUniforms({ first, second }: UniformWords, power: number, powers: Block): void {
  for (let lane = 0; lane < LANES; lane++)
    powers[lane] = ordinaryLog(fractionOfWords(first[lane], second[lane])) * power;
  for (let lane = 0; lane < LANES; lane++) powers[lane] = ordinaryExp(powers[lane]);
}

/**
 * Replaces each element by `combine` of it and a draw of gammaSampler. The shape is at least
 * UNDERFLOWING_SHAPE.
 */
export function combineWithGamma(
  shape: number,
  draws: Float64Array,
  combine: (element: number, draw: number) => number,
): void {
  const { d, c } = constantsFor(shape);
  // Made here, and not by newBlock, these stay out of the workspace.
  const offsets = new Float64Array(LANES);
  const powers = new Float64Array(LANES);
  const uniforms = { first: new Uint32Array(LANES), second: new Uint32Array(LANES) };
  const view = new Uint32Array(VIEW);
  for (let lane = 0; lane < LANES; lane++) powers[lane] = 1;
  for (let done = 0; done < draws.length; done += LANES) {
    const count = Math.min(LANES, draws.length - done);
    if (shape < 1) {
      drawOffsets(d, c, count, view, offsets, uniforms);
      raiseUniforms(uniforms, 1 / shape, powers);
    } else {
      drawOffsets(d, c, count, view, offsets);
    }
    for (let lane = 0; lane < count; lane++)
      draws[done + lane] = combine(draws[done + lane], cubed(d, offsets[lane]) * powers[lane]);
  }
}
