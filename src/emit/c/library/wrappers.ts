/** The exported function around a routine's entry point, which has the signature of statcoder.h. */
import { givesNumber, isArrayParameter, sourceParameters } from '../../../interface/index.js';
import type { CompiledRoutine, RoutineParameter } from '../../../interface/index.js';
import type { Kernel } from '../functions.js';
import { OK, STATUS, builtInStatus, doubleLiteral, helper } from '../runtime.js';
import * as c from '../syntax/index.js';
import { MEMORY, MEMORY_SIZE, declareParameter, declareParameters } from './names.js';
import { takesWorkspace } from './names.js';

export interface Wrapped {
  readonly routine: CompiledRoutine;
  /** The entry point, which checks its arguments and gives the cause of a failure. */
  readonly inner: c.Identifier;
  /** Gives the public status for a cause. */
  readonly statusOf?: c.Identifier;
  /** A macro for the bytes that the entry point needs, where the caller gives none. */
  readonly ownWorkspace?: string;
}

function argumentsFor(one: RoutineParameter, value: c.Expression): c.Expression[] {
  if (!isArrayParameter(one) || one.length !== undefined) return [value];
  const count = c.nameOf(c.fixed('count'), c.SIZE);
  const isAbsent = c.infix(value, '==', c.NULL);
  return [value, one.kind === 'optional' ? c.choice(isAbsent, c.sizeLiteral(0), count) : count];
}

function workspaceFor({ routine, ownWorkspace }: Wrapped): [c.Block, c.Expression[]] {
  if (ownWorkspace === undefined) return [[], takesWorkspace(routine) ? [MEMORY, MEMORY_SIZE] : []];
  // The tree's array types have numbers for lengths, and this length is a macro.
  const name = c.fixed(`scratch[${ownWorkspace} / 8u]`);
  const scratch = c.nameOf(c.fixed('scratch'), c.arrayType(c.DOUBLE));
  return [[c.declared(c.nameOf(name, c.DOUBLE))], [scratch, c.sizeOf(scratch)]];
}

function writeBody(wrapped: Wrapped): c.Block {
  const { routine, inner, statusOf } = wrapped;
  const [scratch, memory] = workspaceFor(wrapped);
  const struct = routine.parameters.find(({ isResult }) => isResult);
  const numbers = c.nameOf(c.fixed('numbers'), c.arrayType(c.DOUBLE, struct?.length));
  const given = sourceParameters(routine).flatMap((one) =>
    argumentsFor(one, one === struct ? numbers : declareParameter(one)),
  );
  if (givesNumber(routine)) {
    const [result, nan] = [c.nameOf(c.fixed('result'), c.DOUBLE), doubleLiteral(NaN)];
    const status = c.nameOf(c.fixed('status'), c.constant(STATUS));
    return [
      ...scratch,
      c.declared(result, nan),
      c.declared(status, c.call(inner, [...given, c.addressOf(result), ...memory], STATUS)),
      c.returned(c.choice(c.infix(status, '==', OK), result, nan)),
    ];
  }
  const call = c.call(inner, [...given, ...memory], STATUS);
  const ending = (cause: c.Expression): c.Statement =>
    c.returned(statusOf ? c.call(statusOf, [cause], STATUS) : cause);
  if (struct === undefined) return [...scratch, ending(call)];
  const pointer = declareParameter(struct, routine.resultType);
  const isNull = c.infix(pointer, '==', c.NULL);
  const start = [
    c.evaluated(helper('SC_FAIL_IF', isNull, builtInStatus('NULL_POINTER'))),
    ...scratch,
    c.declared(numbers),
  ];
  const copy = (to: c.Expression, from: c.Expression): c.Statement =>
    c.evaluated(helper('sc_memcpy', to, from, c.sizeOf(numbers)));
  const cause = c.pointed(pointer, 'cause', c.INT);
  if (struct.kind !== 'output') {
    // A fit that failed leaves the estimates of an earlier one in the struct.
    const hasFailed = helper(
      'SC_FAIL_IF',
      c.infix(cause, '!=', OK),
      builtInStatus('INVALID_PARAMETER'),
    );
    return [...start, c.evaluated(hasFailed), copy(numbers, pointer), ending(call)];
  }
  return [
    ...start,
    c.assigned(cause, call),
    c.when(c.infix(cause, '==', OK), [copy(pointer, numbers)]),
    ending(cause),
  ];
}

export function wrap(wrapped: Wrapped): Kernel {
  const { routine } = wrapped;
  return {
    kind: 'function',
    id: c.fixed(routine.symbol),
    result: givesNumber(routine) ? c.DOUBLE : STATUS,
    parameters: declareParameters(routine, routine.resultType),
    body: writeBody(wrapped),
  };
}
