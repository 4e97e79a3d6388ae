/** A family's functions at parameters that may be arrays, and may be out of range. */
import type { Formulas, ParameterValues } from '../family.js';
import { isAlone, offerBatch, takesBatches } from '../intrinsics.js';
import { isUpper, type Tail } from './arguments.js';
import {
  allocate,
  checkValues,
  elementsOf,
  isSingle,
  type Mapped,
  mapValues,
  shapedLike,
  type Values,
} from './arrays.js';
import { mapInBlocks, suitsBatches } from './blocks.js';
import { checkMatches, elementAt, widest } from './broadcast.js';
import { type Kind, prepare } from './evaluator.js';
import { areValid, toParameterValue } from './parameters.js';
import { recent } from './recent.js';
import { linkedValues, links } from './routines/linked.js';

/** One set of parameters for every element, or undefined if they vary from element to element. */
export function sharedParameters(
  family: Formulas,
  given: readonly Values[],
): ParameterValues | undefined {
  if (family.parameters.some((parameter) => typeof parameter.default !== 'number')) {
    return family.parameters.map((parameter, i) => toParameterValue(family, parameter, given[i]));
  }
  if (given.every((values) => typeof values === 'number')) return given;
  given.forEach((values, i) => checkValues(family.parameters[i].name, values));
  return undefined;
}

/** `compute` at each element of the point and the parameters, of which at least one is an array. */
function mapVarying(
  family: Formulas,
  name: string,
  x: Values,
  given: readonly Values[],
  compute: (point: number, parameters: readonly number[]) => number,
): Values {
  checkValues(name, x);
  const all = [x, ...given];
  const model = widest(all) as Exclude<Values, number>;
  checkMatches(name, x, model);
  given.forEach((values, i) => checkMatches(family.parameters[i].name, values, model));
  const single = all.some((values) => isSingle(values));
  const results = allocate(elementsOf(model).length, single);
  for (let i = 0; i < results.length; i++) {
    const parameters = given.map((values) => elementAt(values, i));
    results[i] = compute(elementAt(x, i), parameters);
  }
  return shapedLike(model, results);
}

function evaluate(family: Formulas, kind: Kind, x: Values, given: readonly Values[]): Values {
  if (typeof x === 'number') {
    const recalled = recent?.recall(family, kind, given);
    if (recalled !== undefined) return recalled(x);
  }
  const name = kind === 'icdf' ? 'p' : 'x';
  const shared = sharedParameters(family, given);
  if (shared === undefined) {
    return mapVarying(family, name, x, given, (point, parameters) => {
      if (links(family, kind)) return linkedValues(family, kind, point, parameters) as number;
      return areValid(family, parameters) ? prepare(family, kind, parameters)(point) : NaN;
    });
  }
  if (links(family, kind)) return linkedValues(family, kind, x, shared);
  if (takesBatches() && kind !== 'pdf' && suitsBatches(family, x)) {
    offerBatch(family.name, kind, x, ...shared);
  }
  const shortcut = kind === 'pdf' ? family.pdfShortcut : undefined;
  if (shortcut !== undefined && typeof x === 'number' && isAlone() && shortcut.holds(x, shared)) {
    return shortcut.at(x, shared);
  }
  if (!areValid(family, shared)) return mapValues(name, x, () => NaN);
  const evaluator = prepare(family, kind, shared);
  recent?.remember(family, kind, shared, evaluator);
  if (kind === 'pdf') return mapValues(name, x, evaluator);
  return mapInBlocks(x, evaluator, kind, family.blocks, shared);
}

export function pdfOf<Arguments extends readonly unknown[]>(
  family: Formulas,
  x: Values,
  given: readonly Values[],
): Mapped<Arguments> {
  return evaluate(family, 'pdf', x, given) as Mapped<Arguments>;
}

export function cdfOf<Arguments extends readonly unknown[]>(
  family: Formulas,
  x: Values,
  given: readonly Values[],
  tail: Tail | undefined,
): Mapped<Arguments> {
  return evaluate(family, isUpper(tail) ? 'survival' : 'cdf', x, given) as Mapped<Arguments>;
}

export function icdfOf<Arguments extends readonly unknown[]>(
  family: Formulas,
  p: Values,
  given: readonly Values[],
): Mapped<Arguments> {
  return evaluate(family, 'icdf', p, given) as Mapped<Arguments>;
}

/** What each `…stat` function returns. */
export interface Moments<Value = number> {
  readonly mean: Value;
  readonly variance: Value;
}

function momentOf(family: Formulas, kind: keyof Moments, given: readonly Values[]): Values {
  const at = (parameters: ParameterValues): number =>
    areValid(family, parameters) ? family[kind](parameters) : NaN;
  const shared = sharedParameters(family, given);
  if (shared !== undefined) return at(shared);
  return mapVarying(family, 'x', 0, given, (_, parameters) => at(parameters));
}

export function momentsOf(family: Formulas, given: readonly Values[]): Moments<Values> {
  return { mean: momentOf(family, 'mean', given), variance: momentOf(family, 'variance', given) };
}
