/** The calls of libstatcoder's routines in an output that links it. */
import { FIRST_PROGRAM_STATUS, givesNumber } from '../../../interface/index.js';
import type { LibraryContents, RoutineParameter } from '../../../interface/index.js';
import type { ArrayType, Func } from '../../../ir/index.js';
import { STATIC } from '../definitions.js';
import { OK, STATUS, helper } from '../runtime.js';
import * as c from '../syntax/index.js';
import type { Unit } from '../unit.js';
import { arrayPart } from '../values.js';
import { resultParameter } from './names.js';

type Linked = NonNullable<Func['linked']>;

/** All that statcoder.h declares in lower case, which an output must not define again. */
export function declaredNames({ signatures, files }: LibraryContents): string[] {
  return ['sc_status_message', ...Object.keys(signatures), ...Object.values(files).flat()];
}

/** Turns the library's number for each cause into the output's status for it. */
function translate(unit: Unit, { failures }: Linked, cause: c.Expression): c.Block {
  return [...failures]
    .filter(([number]) => number >= FIRST_PROGRAM_STATUS)
    .map(([number, failure]) => {
      const isIt = c.infix(cause, '==', c.int32Literal(number));
      return c.evaluated(helper('SC_FAIL_IF', isIt, unit.statusOf(failure)));
    });
}

/** A routine of numbers is called as it is. Any other, through a function that unpacks its arrays. */
export function defineLinked(unit: Unit, func: Func, linked: Linked): c.Identifier {
  const { routine } = linked;
  const symbol = c.fixed(routine.symbol);
  if (givesNumber(routine)) return symbol;
  const parameters = func.parameters.map((one) => c.nameOf({ name: one.name }, unit.types.of(one)));
  const partOf = (name: string, part: 'data' | 'length'): c.Expression => {
    const index = func.parameters.findIndex((one) => one.name === name);
    if (index < 0) return c.NULL;
    const { type } = func.parameters[index];
    return type.kind === 'array'
      ? arrayPart(unit.types, type as ArrayType, parameters[index], part)
      : parameters[index];
  };
  const sizeOf = (name: string): c.Expression => c.cast(c.SIZE, partOf(name, 'length'));
  const output = resultParameter(routine);
  const result = c.nameOf({ name: 'result' }, c.named(c.fixed(routine.resultType ?? '')));
  const argumentsFor = (one: RoutineParameter): c.Expression[] => {
    if (one === output) return [c.addressOf(result)];
    if (one.kind === 'count') return [sizeOf(func.parameters[0].name)];
    if (one.kind !== 'workspace') return [partOf(one.name, 'data')];
    return [partOf(one.name, 'data'), c.infix(sizeOf(one.name), '*', c.sizeOfType(c.DOUBLE))];
  };
  const call = c.call(symbol, routine.parameters.flatMap(argumentsFor), STATUS);
  const fails = unit.fails(func);
  const status = c.nameOf({ name: 'status' }, c.constant(STATUS));
  const keep = ({ name, length = 0 }: RoutineParameter): c.Block => [
    c.declared(result),
    c.declared(status, call),
    ...translate(unit, linked, c.member(result, 'cause', c.INT)),
    c.evaluated(helper('SC_TRY', status)),
    c.evaluated(
      helper('sc_memcpy', partOf(name, 'data'), c.addressOf(result), c.sizeLiteral(8 * length)),
    ),
    c.returned(OK),
  ];
  return unit.definitions.define({
    kind: 'function',
    id: { name: routine.symbol.replace(/^sc_/, 'sc_call_') },
    linkage: STATIC,
    result: fails ? STATUS : c.VOID,
    parameters,
    body: output ? keep(output) : [fails ? c.returned(call) : c.evaluated(call)],
  });
}
