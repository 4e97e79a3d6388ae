/**
 * The numbers and module-level arrays that the user passes to the engine stay arguments, so that
 * the call shows them and the library's code holds nothing of the user's.
 */
import { NUMBER, type Expression, type Type } from '../../ir/index.js';
import { libraryNameOf } from '../source/library.js';
import type { ts } from '../source/typescript.js';
import type { Frame } from '../state/frame.js';
import { StaticArray, StaticRecord, staticOf, type Nature } from '../state/statics.js';
import { fieldValues, materialise } from '../values/coerce.js';
import { natureOf } from '../values/kinds.js';
import { isVolatile } from '../values/records.js';
import type { Invocation } from './invocation.js';

export function isCallOfEngine(frame: Frame, code: ts.Node): boolean {
  return !frame.library && libraryNameOf(code)?.startsWith('engine/') === true;
}

type Lifting = 'arrays' | 'numbers';

function isNumber(value: Expression): boolean {
  return value.kind === 'constant' && typeof value.value === 'number';
}

/** A short list that nothing changes is a tuple, and the results of a call on it are tuples too. */
function liftedArray(frame: Frame, value: Expression): Expression | undefined {
  const list = staticOf(value, StaticArray);
  if (!list || (list.container === 'Array' && !list.all().every(isNumber))) return undefined;
  return frame.sites.ofStatic(list).kind === 'array' ? materialise(frame, list) : undefined;
}

const TUPLE: Nature = { form: 'tuple', name: 'tuple' };

/** The parts of some options or of a short list: written in the call, or a constant that is only data. */
function partsOf(
  frame: Frame,
  value: Expression,
): [Nature, ReadonlyMap<string, Expression>] | undefined {
  const list = staticOf(value, StaticArray);
  if (list && frame.sites.ofStatic(list).kind === 'record' && !isVolatile(frame, list))
    return [TUPLE, new Map(list.all().map((item, i) => [String(i), item]))];
  const nature = natureOf(frame, value);
  if (!nature || nature.class || (nature.form !== 'object' && nature.form !== 'tuple'))
    return undefined;
  const data = staticOf(value, StaticRecord);
  if (!data) return value.kind === 'record' ? [nature, value.fields] : undefined;
  const isData = [...data.fields.values()].every((field) => !staticOf(field, StaticRecord));
  return isData && !isVolatile(frame, data) ? [nature, data.fields] : undefined;
}

/** Undefined where there is nothing to lift. A number is its own run-time form. */
function liftedValue(
  frame: Frame,
  value: Expression,
  what: Lifting,
  tag: string,
): Expression | undefined {
  const [nature, parts] = partsOf(frame, value) ?? [];
  if (!nature || !parts)
    return what === 'arrays' ? liftedArray(frame, value) : isNumber(value) ? value : undefined;
  const [values, types] = [new Map<string, Expression>(), new Map<string, Type>()];
  let hasLifted = false;
  for (const [name, given] of parts) {
    // A short list of parameters would have to be copied and checked at run time.
    const isList = partsOf(frame, given)?.[0].form === 'tuple';
    const field = isList ? undefined : liftedValue(frame, given, what, `${tag} ${name}`);
    hasLifted ||= field !== undefined;
    values.set(name, field ?? given);
    types.set(name, field && isNumber(field) ? NUMBER : frame.typeOf(field ?? given));
  }
  const type = hasLifted ? frame.sites.record(frame.placeKey(tag), nature, types) : undefined;
  if (type?.kind !== 'record' || type.byReference) return undefined;
  return { kind: 'record', type, fields: fieldValues(frame, type, values) };
}

export function lifted(frame: Frame, invocation: Invocation, what: Lifting): Invocation {
  const inputs = invocation.inputs.map((input, i) => {
    const value = liftedValue(frame, input.value, what, ` lifted ${what} ${i}`);
    return value ? { ...input, value, isLifted: true } : input;
  });
  return { ...invocation, inputs };
}
