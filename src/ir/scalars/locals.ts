/** Replaces a local struct by a variable for each of its fields. */
import { read } from '../build.js';
import { Census } from '../clean/census.js';
import { substitute } from '../clean/substitute.js';
import type { Expression, Func, Statement, Variable } from '../nodes.js';
import type { Field, RecordType } from '../types.js';
import { eachStatement, rewriteBlocks, rewriteOperands, someExpression } from '../walk.js';
import { isOpen, partOf, storedFields, usagesIn, variableFor, type Splittable } from './parts.js';

/** The variables that are given their fields one by one, and are seldom needed in one piece. */
function findCandidates(func: Func, splittable: Splittable): Set<Variable> {
  const [written, closed] = [new Set<Variable>(), new Set<Variable>()];
  eachStatement(func.body, (statement) => {
    if (statement.kind !== 'declare' && statement.kind !== 'assign') return;
    const { variable, value } = statement;
    if (!value || !splittable.has(variable.type)) return;
    const isUsers = !func.origin.library && !variable.temporary && variable.type.form !== 'closure';
    const readsItself = someExpression(
      value,
      (node) => node.kind === 'variable' && node.variable === variable,
    );
    if (isUsers || readsItself || value.type !== variable.type || !isOpen(value))
      closed.add(variable);
    else if (value.kind === 'record') written.add(variable);
  });
  const candidates = [...written].filter((variable) => !closed.has(variable));
  if (candidates.length === 0) return new Set();
  const [usages, { pinned }] = [usagesIn(func), new Census(func)];
  return new Set(
    candidates.filter((one) => (usages.get(one)?.wholeReads ?? 0) <= 1 && !pinned.has(one)),
  );
}

/** Says whether it split any. Structs within them are left for the next call. */
export function splitLocals(func: Func, splittable: Splittable): boolean {
  const candidates = findCandidates(func, splittable);
  if (candidates.size === 0) return false;
  const parts = new Map<Variable, [Field, Variable][]>();
  const wholes = new Map<Variable, Expression>();
  for (const variable of candidates) {
    const type = variable.type as RecordType;
    const own = storedFields(type).map((field): [Field, Variable] => [
      field,
      variableFor(variable, field),
    ]);
    const fields = new Map(own.map(([field, part]) => [field.name, read(part)]));
    parts.set(variable, own);
    wholes.set(variable, { kind: 'record', type, fields });
  }
  const split = (statement: Statement): Statement[] => {
    rewriteOperands(statement, (operand) => substitute(operand, wholes));
    rewriteBlocks(statement, (inner) => inner.flatMap(split));
    if (statement.kind !== 'declare' && statement.kind !== 'assign') return [statement];
    const { value, line } = statement;
    const pieces = parts.get(statement.variable)?.map(([field, variable]): Statement => {
      if (!value) return { kind: 'declare', variable, line };
      return { ...statement, variable, value: partOf(value, field) };
    });
    return pieces ?? [statement];
  };
  func.body = func.body.flatMap(split);
  return true;
}
