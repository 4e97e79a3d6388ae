/** Copy propagation: a variable that only renames a value gives way to it. */
import type { Expression, Func, Statement, Variable } from '../nodes.js';
import { isSameType } from '../types.js';
import { completes, rewriteBlocks, rewriteOperands } from '../walk.js';
import { Census } from './census.js';
import { converts, rootOf, substitute } from './substitute.js';

/** A temporary takes the name of a variable that has the same value. */
function adoptName(value: Expression, named: Variable): boolean {
  if (value.kind !== 'variable' || !value.variable.temporary || named.temporary) return false;
  Object.assign(value.variable, { name: named.name, qualifier: named.qualifier, temporary: false });
  return true;
}

/** The user's names stay. So does the library's for a number that it takes out of a struct. */
function needsName(func: Func, variable: Variable, value: Expression): boolean {
  if (variable.temporary || adoptName(value, variable)) return false;
  if (!func.origin.library) return true;
  const isPart = value.kind === 'field' && variable.type.kind !== 'record';
  return (isPart && value.field.name !== variable.name) || value.kind === 'length';
}

/** What is left of a statement whose condition has become a constant. */
function decided(statement: Statement): Statement[] | undefined {
  if (!('condition' in statement) || statement.condition.kind !== 'constant') return undefined;
  const holds = statement.condition.value;
  if (statement.kind === 'if') return holds ? statement.then : statement.otherwise;
  return holds ? undefined : [];
}

/** Says whether it changed anything. */
export function propagateCopies(func: Func): boolean {
  const census = new Census(func);
  const copies = new Map<Variable, Expression>();
  const takeCopy = (statement: Statement): boolean => {
    if (statement.kind !== 'declare' || !statement.value) return false;
    const { variable, value } = statement;
    const root = rootOf(value.kind === 'wrap' && variable.temporary ? value.value : value);
    if (!root || variable.mutable || census.pinned.has(variable)) return false;
    if (value.kind !== 'constant' && !isSameType(value.type, variable.type)) return false;
    if (root.kind === 'variable' && !census.staysFor(root.variable, variable)) return false;
    if (converts(variable, value) || needsName(func, variable, value)) return false;
    copies.set(variable, value);
    return true;
  };
  const visit = (block: readonly Statement[], kept: Statement[] = []): Statement[] => {
    for (const statement of block) {
      if (!completes(kept)) break;
      rewriteOperands(statement, (operand) => substitute(operand, copies));
      const taken = decided(statement);
      if (taken) visit(taken, kept);
      else if (!takeCopy(statement)) {
        rewriteBlocks(statement, (inner) => visit(inner));
        kept.push(statement);
      }
    }
    return kept;
  };
  func.body = visit(func.body);
  return copies.size > 0;
}
