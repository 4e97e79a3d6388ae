/** A variable that closures shared is a plain one again once they have all been inlined. */
import { read } from '../build.js';
import { Census } from '../clean/census.js';
import { inPlaceOf } from '../clean/substitute.js';
import type { Expression, Func, Statement, Variable } from '../nodes.js';
import { hasStorage, referencesIn } from '../types.js';
import { eachStatement, rewriteBlocks, rewriteOperands } from '../walk.js';

function cellOf(node: Expression | Statement): Variable | undefined {
  const isAccess = node.kind === 'field' || node.kind === 'store';
  return isAccess && node.object.kind === 'variable' ? node.object.variable : undefined;
}

/** The plain variable for each cell that is only ever read and written, and never passed on. */
function findOpenCells(func: Func): Map<Variable, Variable> {
  const plain = new Map<Variable, Variable>();
  eachStatement(func.body, (statement) => {
    // One in the workspace is counted in its size, and one that holds objects is a root for moving them.
    if (statement.kind !== 'allocate' || statement.onStack === false) return;
    const { variable } = statement;
    const field =
      variable.type.kind === 'record' &&
      variable.type.form === 'cell' &&
      variable.type.fields.get('value');
    if (!field || variable.mutable || !hasStorage(field.type) || referencesIn(field.type).size > 0)
      return;
    const { type, storage } = field;
    plain.set(variable, { ...variable, type, storage, mutable: true, temporary: false });
  });
  if (plain.size === 0) return plain;
  const visit = (node: Expression | Statement): void => {
    if (node.kind === 'variable') plain.delete(node.variable);
    const accessed = cellOf(node) && 'object' in node ? node.object : undefined;
    rewriteOperands(node, (operand) => (operand !== accessed && visit(operand), operand));
  };
  eachStatement(func.body, visit);
  for (const root of new Census(func).pinned) plain.delete(root);
  return plain;
}

/** Says whether it changed anything. */
export function openCells(func: Func): boolean {
  const plain = findOpenCells(func);
  if (plain.size === 0) return false;
  const plainFor = (cell: Variable | undefined): Variable | undefined => cell && plain.get(cell);
  const value = (node: Expression): Expression => {
    const variable = plainFor(cellOf(node));
    if (variable) return inPlaceOf(node, read(variable));
    rewriteOperands(node, value);
    return node;
  };
  const step = (statement: Statement): Statement => {
    const { line } = statement;
    const variable = plainFor(
      statement.kind === 'allocate' ? statement.variable : cellOf(statement),
    );
    rewriteOperands(statement, value);
    rewriteBlocks(statement, (inner) => inner.map(step));
    if (variable && statement.kind === 'allocate')
      return { kind: 'declare', variable, value: statement.fields.get('value'), line };
    if (variable && statement.kind === 'store')
      return { kind: 'assign', variable, value: statement.value, line };
    return statement;
  };
  func.body = func.body.map(step);
  return true;
}
