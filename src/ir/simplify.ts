/**
 * Removes the plumbing that specialisation leaves behind: library functions that now only pass
 * their arguments on, and variables that only rename another. The user's own functions stay,
 * and so do their calls of the engine.
 */
import { crossesBorder } from './border.js';
import type { Call, Expression, Func, Program, Statement, Variable } from './nodes.js';
import { hasStorage, isReference, isSameType } from './types.js';
import {
  cloneExpression,
  eachExpression,
  eachStatement,
  eachSubexpression,
  operandsOf,
  rewriteBlocks,
  rewriteOperands,
} from './walk.js';

type Values = ReadonlyMap<Variable, Expression>;

/** A value that costs nothing to name twice, and is the same wherever it is read. */
function isPath(node: Expression): boolean {
  if (node.kind === 'field')
    return !(node.field.written && isReference(node.object.type)) && isPath(node.object);
  return node.kind === 'variable'
    ? !node.variable.mutable
    : node.kind === 'constant' || node.kind === 'global';
}

function isPlumbing(node: Expression): boolean {
  return node.kind === 'record' || node.kind === 'wrap'
    ? operandsOf(node).every(isPlumbing)
    : isPath(node);
}

/** Changes the expression in place, and takes each field of a record that is written out. */
function substituted(node: Expression, values: Values): Expression {
  if (node.kind === 'variable') {
    const value = values.get(node.variable);
    return value ? cloneExpression(value) : node;
  }
  rewriteOperands(node, (operand) => substituted(operand, values));
  return (
    (node.kind === 'field' &&
      node.object.kind === 'record' &&
      node.object.fields.get(node.field.name)) ||
    node
  );
}

/** What a function comes to, if that is no more than to rearrange its arguments or pass them on. */
function forwardedBy({ origin, kernel, calledFrom, body, result }: Func): Expression | undefined {
  const steps = body.filter((statement) => statement.kind !== 'comment');
  if (!origin.library || kernel || !calledFrom || steps.length > 12) return undefined;
  const values = new Map<Variable, Expression>();
  let call: Expression | undefined;
  for (const step of steps) {
    if (step.kind !== 'declare' && step.kind !== 'return' && step.kind !== 'evaluate')
      return undefined;
    if (step.value === undefined || (step.kind === 'declare' && step.variable.mutable))
      return undefined;
    const value = substituted(cloneExpression(step.value), values);
    if (step.kind === 'return' && call) {
      const isItsResult =
        step.value.kind === 'variable' && values.get(step.value.variable) === call;
      return isItsResult || (!hasStorage(result.type) && !hasStorage(call.type)) ? call : undefined;
    }
    const forwards = value.kind === 'call' && !value.optional && value.args.every(isPlumbing);
    if (call || !(forwards || isPlumbing(value))) return undefined;
    if (step.kind === 'return') return value;
    if (forwards) call = value;
    if (step.kind === 'declare') values.set(step.variable, value);
  }
  return call && !hasStorage(call.type) ? call : undefined;
}

/** Leaves the call where an argument that takes work would be worked out twice. */
function inlined(call: Call, forwarded: Expression): Expression {
  const { parameters } = call.callee;
  const seen = new Set<Variable>();
  let repeatsWork = false;
  eachSubexpression(forwarded, (node) => {
    if (node.kind !== 'variable') return;
    repeatsWork ||=
      seen.has(node.variable) && !isPlumbing(call.args[parameters.indexOf(node.variable)]);
    seen.add(node.variable);
  });
  if (repeatsWork || (hasStorage(call.type) && !isSameType(forwarded.type, call.type))) return call;
  const value = substituted(
    cloneExpression(forwarded),
    new Map(parameters.map((parameter, i) => [parameter, call.args[i]])),
  );
  return value.kind === 'call' && call.optional ? { ...value, optional: true } : value;
}

/** Makes `let x; …; x = v;` a constant, and any variable that nothing assigns. */
function findConstants(func: Func): void {
  const assignments = new Map<Variable, number>();
  eachStatement(func.body, (statement) => {
    if (statement.kind === 'assign')
      assignments.set(statement.variable, (assignments.get(statement.variable) ?? 0) + 1);
  });
  const visit = (block: Statement[]): Statement[] => {
    const unset = new Map<Variable, Statement>();
    const moved = new Set<Statement>();
    const rewritten = block.map((statement): Statement => {
      rewriteBlocks(statement, visit);
      if (unset.size > 0)
        eachExpression(
          [statement],
          (node) => node.kind === 'variable' && unset.delete(node.variable),
        );
      if (statement.kind === 'declare' && !statement.value)
        unset.set(statement.variable, statement);
      else if (statement.kind === 'declare' && !assignments.has(statement.variable))
        statement.variable.mutable = false;
      const declaration =
        statement.kind === 'assign' &&
        assignments.get(statement.variable) === 1 &&
        unset.get(statement.variable);
      if (!declaration) return statement;
      moved.add(declaration);
      statement.variable.mutable = false;
      return { ...statement, kind: 'declare' };
    });
    return rewritten.filter((statement) => !moved.has(statement));
  };
  func.body = visit(func.body);
}

function simplifyFunction(func: Func, forwarders: ReadonlyMap<Func, Expression>): void {
  findConstants(func);
  const aliases = new Map<Variable, Expression>();
  const inlineCalls = (node: Expression): Expression => {
    rewriteOperands(node, inlineCalls);
    if (node.kind !== 'call' || crossesBorder(func, node.callee)) return node;
    const forwarded = forwarders.get(node.callee);
    return forwarded ? inlined(node, forwarded) : node;
  };
  const isAlias = (statement: Statement): boolean => {
    if (statement.kind !== 'declare' || statement.value === undefined) return false;
    const { variable, value } = statement;
    if (variable.mutable || !isPath(value) || !isSameType(value.type, variable.type)) return false;
    const namesTemporary =
      value.kind === 'variable' &&
      value.variable.temporary &&
      !func.parameters.includes(value.variable);
    if (
      !variable.temporary &&
      !namesTemporary &&
      !(func.origin.library && value.kind === 'variable')
    )
      return false;
    if (namesTemporary && !variable.temporary)
      Object.assign(value.variable, { name: variable.name, temporary: false });
    aliases.set(variable, value);
    return true;
  };
  const visit = (block: Statement[]): Statement[] =>
    block.filter((statement) => {
      rewriteOperands(statement, (operand) => substituted(inlineCalls(operand), aliases));
      rewriteBlocks(statement, visit);
      return !isAlias(statement);
    });
  func.body = visit(func.body);
}

export function simplify({ functions }: Program): void {
  const forwarders = new Map<Func, Expression>();
  for (const func of functions) {
    simplifyFunction(func, forwarders);
    const forwarded = forwardedBy(func);
    if (forwarded) forwarders.set(func, forwarded);
  }
}
