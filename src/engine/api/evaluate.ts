/** A family's functions at parameters that may be arrays, and may be out of range. */
import { StatcoderError } from '../errors.js';
import type { Evaluator, Family, ParameterValues } from '../family.js';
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
import { checkMatches, elementAt, widest } from './broadcast.js';
import { areValid, toParameterValue } from './parameters.js';

type Prepare = (parameters: ParameterValues) => Evaluator;

/** Gives NaN for what is not a probability, whatever the family's inverse makes of it. */
export function onProbabilities(icdf: Evaluator): Evaluator {
  return (p) => {
    const isProbability = p >= 0 && p <= 1;
    const quantile = icdf(isProbability ? p : 0.5);
    return isProbability ? quantile : NaN;
  };
}

/** One set of parameters for every element, or undefined if they vary from element to element. */
export function sharedParameters(
  family: Family,
  given: readonly Values[],
): ParameterValues | undefined {
  if (family.parameters.some((parameter) => typeof parameter.default !== 'number')) {
    return family.parameters.map((parameter, i) => toParameterValue(family, parameter, given[i]));
  }
  if (given.every((values) => typeof values === 'number')) return given;
  given.forEach((values, i) => checkValues(family.parameters[i].name, values));
  return undefined;
}

function evaluate(
  family: Family,
  name: string,
  x: Values,
  given: readonly Values[],
  prepare: Prepare,
): Values {
  const shared = sharedParameters(family, given);
  if (shared !== undefined) {
    if (typeof x === 'number') return areValid(family, shared) ? prepare(shared)(x) : NaN;
    if (areValid(family, shared)) return mapValues(name, x, prepare(shared));
    return mapValues(name, x, () => NaN);
  }
  checkValues(name, x);
  const all = [x, ...given];
  const model = widest(all) as Exclude<Values, number>;
  checkMatches(name, x, model);
  given.forEach((values, i) => checkMatches(family.parameters[i].name, values, model));
  const single = all.some((values) => isSingle(values));
  const results = allocate(elementsOf(model).length, single);
  for (let i = 0; i < results.length; i++) {
    const parameters = given.map((values) => elementAt(values, i));
    results[i] = areValid(family, parameters) ? prepare(parameters)(elementAt(x, i)) : NaN;
  }
  return shapedLike(model, results);
}

export function pdfOf<Arguments extends readonly unknown[]>(
  family: Family,
  x: Values,
  given: readonly Values[],
): Mapped<Arguments> {
  return evaluate(family, 'x', x, given, (values) => family.pdf(values)) as Mapped<Arguments>;
}

export function cdfOf<Arguments extends readonly unknown[]>(
  family: Family,
  x: Values,
  given: readonly Values[],
  tail: Tail | undefined,
): Mapped<Arguments> {
  const upper = isUpper(tail);
  return evaluate(family, 'x', x, given, (values) =>
    upper ? family.survival(values) : family.cdf(values),
  ) as Mapped<Arguments>;
}

export function icdfOf<Arguments extends readonly unknown[]>(
  family: Family,
  p: Values,
  given: readonly Values[],
): Mapped<Arguments> {
  return evaluate(family, 'p', p, given, (values) =>
    onProbabilities(family.icdf(values)),
  ) as Mapped<Arguments>;
}

/** An optional parameter of a cdf, whose place the tail may have taken. */
export function numberOr(given: Values | Tail | undefined, otherwise: number): Values {
  return given === undefined || typeof given === 'string' ? otherwise : given;
}

/** The tail of a cdf with optional parameters: the last argument that was given, if it is one. */
export function tailAmong(optional: readonly (Values | Tail | undefined)[]): Tail | undefined {
  const tail = optional.find((given) => typeof given === 'string');
  const isMisplaced = optional.some(
    (given, i) =>
      i > 0 &&
      given !== undefined &&
      optional.some((other, j) => j < i && typeof other === 'string'),
  );
  if (isMisplaced) throw new StatcoderError('invalid-argument', 'tail must be the last argument');
  return tail ?? (optional[optional.length - 1] as Tail | undefined);
}
