/** Drops the variables that nothing reads, and puts a temporary that is read once where it is read. */
import type { Property } from '../facts.js';
import type { Expression, Func, Statement, Variable } from '../nodes.js';
import { sizeOfExpression } from '../size.js';
import { isSameType } from '../types.js';
import { eagerOperandsOf, eachSubexpression, rewriteBlocks, rewriteOperands } from '../walk.js';
import { Census } from './census.js';
import { substitute } from './substitute.js';

/** A larger expression reads better under a name of its own. */
const LARGEST_OPERAND = 24;
/** How many declarations a value may be moved past. */
const REACH = 16;

export function dropUnread(func: Func, acts: Property): void {
  const census = new Census(func);
  const dropped = new Map<Variable, number>();
  const isRead = (variable: Variable): boolean =>
    census.readsOf(variable) > (dropped.get(variable) ?? 0) || census.pinned.has(variable);
  const forget = (node: Expression): unknown =>
    node.kind === 'variable' && dropped.set(node.variable, (dropped.get(node.variable) ?? 0) + 1);
  // A variable with an assignment that has to stay needs its declaration.
  const assigned = new Set<Variable>();
  const remains = (statement: Statement): Statement[] => {
    rewriteBlocks(statement, visit);
    if (statement.kind === 'if' && statement.then.length + statement.otherwise.length === 0) {
      eachSubexpression(statement.condition, forget);
      return [];
    }
    if (statement.kind !== 'declare' && statement.kind !== 'assign') {
      if (statement.kind !== 'evaluate') return [statement];
    } else if (isRead(statement.variable) || assigned.has(statement.variable)) {
      assigned.add(statement.variable);
      return [statement];
    }
    const { value, line } = statement;
    if (value?.kind === 'call' && !value.optional && acts(value.callee))
      return [{ kind: 'evaluate', value, line }];
    if (value?.type.kind === 'never') return [statement];
    if (value) eachSubexpression(value, forget);
    return [];
  };
  const visit = (block: Statement[]): Statement[] => block.toReversed().flatMap(remains).reverse();
  func.body = visit(func.body);
}

function readsEagerly(node: Expression | Statement, variable: Variable): boolean {
  if (node.kind === 'variable') return node.variable === variable;
  return eagerOperandsOf(node).some((operand) => readsEagerly(operand, variable));
}

function takesWhole(statement: Statement, variable: Variable): boolean {
  const takesCall = ['declare', 'assign', 'return'].includes(statement.kind);
  const value = takesCall && 'value' in statement ? statement.value : undefined;
  return value?.kind === 'variable' && value.variable === variable;
}

/**
 * A value moves only past declarations that change nothing, and never into an operand that may be
 * skipped: there it would keep a loop from vectorising.
 */
export function forwardTemporaries(func: Func, acts: Property): void {
  const census = new Census(func);
  const movesInto = (statement: Statement, variable: Variable, value: Expression): boolean => {
    if (!variable.temporary || variable.mutable || census.pinned.has(variable)) return false;
    if (census.readsOf(variable) !== 1 || !isSameType(value.type, variable.type)) return false;
    if (takesWhole(statement, variable)) return true;
    if (acts.inExpression(value) || !readsEagerly(statement, variable)) return false;
    // A struct that is worked out has to be held somewhere anyway.
    if (variable.type.kind === 'record' && value.kind !== 'record') return false;
    return value.kind === 'record' || sizeOfExpression(value) <= LARGEST_OPERAND;
  };
  const visit = (block: Statement[]): Statement[] => {
    const kept: Statement[] = [];
    for (const statement of block) {
      rewriteBlocks(statement, visit);
      for (let i = kept.length - 1; i >= Math.max(kept.length - REACH, 0); i--) {
        const earlier = kept[i];
        if (earlier.kind !== 'declare') break;
        const { variable, value } = earlier;
        if (!value) continue;
        const isFixed = acts.inExpression(value);
        if ((!isFixed || i === kept.length - 1) && movesInto(statement, variable, value)) {
          rewriteOperands(statement, (node) => substitute(node, new Map([[variable, value]])));
          kept.splice(i, 1);
        }
        if (isFixed) break;
      }
      kept.push(statement);
    }
    return kept;
  };
  func.body = visit(func.body);
}
