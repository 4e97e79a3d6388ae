/** The names and signatures that statcoder.h gives to routines. */
import { isArrayParameter, type Routine, type RoutineGroup } from '../../../interface/index.js';
import type { RoutineParameter } from '../../../interface/index.js';
import { snakeCase } from '../names/words.js';
import * as c from '../syntax/index.js';

export const MEMORY = c.nameOf(c.fixed('workspace'), c.pointerTo(c.VOID));
export const MEMORY_SIZE = c.nameOf(c.fixed('workspace_size'), c.SIZE);

/** Without `name`, the prefix of all the group's names. */
export function symbolOf(group: RoutineGroup, name?: string): string {
  return ['sc', snakeCase(group.name), ...(name ? [snakeCase(name)] : [])].join('_');
}

export function resultTypeOf(group: RoutineGroup): string | undefined {
  return group.result && symbolOf(group, group.result.name);
}

export function workspaceMacroOf(symbol: string): string {
  return `${symbol.toUpperCase()}_WORKSPACE_SIZE`;
}

export function messageFunctionOf(symbol: string): string {
  return `${symbol}_message`;
}

/** All that statcoder.h declares in lower case for a group. */
export function namesIn(group: RoutineGroup): string[] {
  const functions = group.routines.flatMap((routine) => {
    const symbol = symbolOf(group, routine.name);
    return resultParameter(routine) ? [symbol, messageFunctionOf(symbol)] : [symbol];
  });
  return [...functions, ...(group.result ? [symbolOf(group, group.result.name)] : [])];
}

export function takesWorkspace({ parameters }: Routine): boolean {
  return parameters.some(({ kind }) => kind === 'workspace');
}

/** Where a routine reports the cause of its failure, if it does. */
export function resultParameter({ parameters }: Routine): RoutineParameter | undefined {
  return parameters.find(({ kind, isResult }) => kind === 'output' && isResult);
}

export function declareParameter(parameter: RoutineParameter, resultType = ''): c.Name {
  const { name, kind, isResult, length } = parameter;
  if (kind === 'workspace') return MEMORY;
  if (!isArrayParameter(parameter))
    return c.nameOf(c.fixed(name), kind === 'count' ? c.SIZE : c.DOUBLE);
  const held = isResult ? c.named(c.fixed(resultType)) : c.DOUBLE;
  const target = kind === 'output' ? held : c.constant(held);
  const type = length && !isResult ? c.arrayType(target, length) : c.pointerTo(target);
  return c.nameOf(c.fixed(name), type);
}

export function declareParameters({ parameters }: Routine, resultType?: string): c.Name[] {
  return parameters.flatMap((one) =>
    one.kind === 'workspace' ? [MEMORY, MEMORY_SIZE] : [declareParameter(one, resultType)],
  );
}
