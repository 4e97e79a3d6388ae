/** Random draws at parameters that may be arrays, and may be out of range. */
import type { Family, ParameterValues } from '../family.js';
import { onHost } from '../host.js';
import { suitsViews } from '../random/arrays.js';
import {
  type DataOf,
  elementsOf,
  type FloatArray,
  isSingle,
  type Mapped,
  shapedLike,
  type Values,
} from './arrays.js';
import { checkMatches, checkShape, elementAt, widest } from './broadcast.js';
import { sharedParameters } from './evaluate.js';
import { type NdArrayObject, ndArrayOf } from './ndarray-object.js';
import { areValid } from './parameters.js';
import { recent } from './recent.js';
import { type Sizes, zeros } from './sizes.js';

/** Without sizes a draw has the shape of the parameters. */
export type Sampled<Given extends readonly unknown[], S extends Sizes> = S extends readonly []
  ? Mapped<Given>
  : number extends S['length']
    ? Mapped<Given> | NdArrayObject<DataOf<Given>>
    : NdArrayObject<DataOf<Given>>;

type Pass = (parameters: ParameterValues) => (previous: number) => number;

function inPasses(family: Family, run: (pass: Pass) => void): void {
  const { twoPassSampler } = family;
  if (twoPassSampler === undefined) {
    run((parameters) => family.sampler(parameters));
  } else {
    run((parameters) => twoPassSampler.first(parameters));
    run((parameters) => twoPassSampler.second(parameters));
  }
}

/** Draws at one valid set of parameters. */
export function drawShared(family: Family, parameters: ParameterValues, sizes: Sizes): Values {
  if (sizes.length === 0) return family.sampler(parameters)();
  const draws = zeros(sizes);
  const { data } = draws;
  if (family.fillDraws !== undefined && suitsViews(data) && family.fillDraws(parameters, data))
    return draws;
  inPasses(family, (pass) => {
    const draw = pass(parameters);
    for (let i = 0; i < data.length; i++) data[i] = draw(data[i]);
  });
  return draws;
}

function drawNothing(sizes: Sizes): Values {
  if (sizes.length === 0) return NaN;
  const draws = zeros(sizes);
  draws.data.fill(NaN);
  return draws;
}

function fillVarying(family: Family, given: readonly Values[], data: Float64Array): FloatArray {
  inPasses(family, (pass) => {
    for (let i = 0; i < data.length; i++) {
      const parameters = given.map((values) => elementAt(values, i));
      data[i] = areValid(family, parameters) ? pass(parameters)(data[i]) : NaN;
    }
  });
  return given.some((values) => isSingle(values)) ? Float32Array.from(data) : data;
}

function drawVarying(family: Family, given: readonly Values[], sizes: Sizes): Values {
  if (sizes.length === 0) {
    const model = widest(given) as Exclude<Values, number>;
    given.forEach((values, i) => checkMatches(family.parameters[i].name, values, model));
    return shapedLike(
      model,
      fillVarying(family, given, new Float64Array(elementsOf(model).length)),
    );
  }
  const { shape, data } = zeros(sizes);
  given.forEach((values, i) => checkShape(family.parameters[i].name, values, shape));
  return ndArrayOf(shape, fillVarying(family, given, data));
}

/** On the host, one draw from a sampler that a recent call prepared. Undefined if it is no such call. */
export const drawAgain = onHost(
  () =>
    (family: Family, given: readonly Values[]): number | undefined => {
      const recalled = recent?.recall(family, 'random', given);
      if (recalled !== undefined) return recalled(0);
      if (!given.every((value) => typeof value === 'number') || !areValid(family, given))
        return undefined;
      const draw = family.sampler(given);
      recent?.remember(family, 'random', given, draw);
      return draw();
    },
);

/** An element whose parameters are out of range is NaN, and takes nothing from the stream. */
export function randomOf<Given extends readonly unknown[], S extends Sizes>(
  family: Family,
  given: readonly Values[],
  sizes: S,
): Sampled<Given, S> {
  const shared = sharedParameters(family, given);
  if (shared === undefined) return drawVarying(family, given, sizes) as Sampled<Given, S>;
  // As two sides of one choice, the arrays share their room in the workspace.
  const draws = areValid(family, shared) ? drawShared(family, shared, sizes) : drawNothing(sizes);
  return draws as Sampled<Given, S>;
}
