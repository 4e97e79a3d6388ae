/** Whether a value is surely an object that this call made, where its type alone cannot tell. */
import type { Expression, Func, Variable } from '../nodes.js';
import { someStatement } from '../walk.js';

/** A variable is fresh if all that it is given is. One that is `seen` has its own answer on the way. */
export function isFresh(func: Func, value: Expression, seen = new Set<Variable>()): boolean {
  if (value.kind === 'view') return isFresh(func, value.array, seen);
  if (value.kind === 'wrap')
    return value.value.kind === 'constant' || isFresh(func, value.value, seen);
  if (value.kind === 'call') {
    const { callee } = value;
    return (
      !callee.cycle &&
      !someStatement(
        callee.body,
        (statement) => statement.kind === 'return' && !isFresh(callee, statement.value),
      )
    );
  }
  if (value.kind !== 'variable' || func.parameters.includes(value.variable)) return false;
  const { variable } = value;
  if (seen.has(variable)) return true;
  seen.add(variable);
  return !someStatement(
    func.body,
    (statement) =>
      (statement.kind === 'declare' || statement.kind === 'assign') &&
      statement.variable === variable &&
      statement.value !== undefined &&
      !isFresh(func, statement.value, seen),
  );
}
