/** Visiting, searching, copying and rewriting the IR's nodes. */
import type { Failure } from '../interface/index.js';
import type { Element, Expression, Func, Program, Statement } from './nodes.js';

type Rewrite = (expression: Expression) => Expression;

const NONE: readonly never[] = [];

function rewriteFields(fields: Map<string, Expression>, rewrite: Rewrite): void {
  for (const [name, value] of fields) fields.set(name, rewrite(value));
}

/** Replaces each direct operand of a node in place, in the order of evaluation. */
export function rewriteOperands(node: Expression | Statement, rewrite: Rewrite): void {
  switch (node.kind) {
    case 'call':
      node.args = node.args.map(rewrite);
      break;
    case 'operation':
      node.operands = node.operands.map(rewrite);
      break;
    case 'throw':
      node.values = node.values.map(rewrite);
      break;
    case 'conditional':
      node.condition = rewrite(node.condition);
      node.whenTrue = rewrite(node.whenTrue);
      node.whenFalse = rewrite(node.whenFalse);
      break;
    case 'if':
    case 'loop':
      node.condition = rewrite(node.condition);
      break;
    case 'record':
      rewriteFields(node.fields, rewrite);
      break;
    case 'allocate':
      rewriteFields(node.fields, rewrite);
      node.length &&= rewrite(node.length);
      break;
    case 'field':
    case 'store':
      node.object = rewrite(node.object);
      if (node.kind === 'store') node.value = rewrite(node.value);
      break;
    case 'element':
    case 'storeElement':
      node.array = rewrite(node.array);
      node.index = rewrite(node.index);
      if (node.kind === 'storeElement') node.value = rewrite(node.value);
      break;
    case 'length':
    case 'push':
      node.array = rewrite(node.array);
      if (node.kind === 'push') node.value = rewrite(node.value);
      break;
    case 'view':
    case 'shrink':
      node.array = rewrite(node.array);
      if (node.kind === 'view') node.start &&= rewrite(node.start);
      if (node.length) node.length = rewrite(node.length);
      break;
    case 'wrap':
    case 'unwrap':
    case 'is':
    case 'declare':
    case 'assign':
    case 'evaluate':
    case 'return':
      if (node.value) node.value = rewrite(node.value);
      break;
  }
}

export function operandsOf(node: Expression | Statement): readonly Expression[] {
  // The commonest kinds, as every pass comes here.
  switch (node.kind) {
    case 'operation':
      return node.operands;
    case 'call':
      return node.args;
    case 'field':
      return [node.object];
    case 'if':
      return [node.condition];
    case 'declare':
    case 'assign':
    case 'return':
      return node.value ? [node.value] : NONE;
    case 'variable':
    case 'constant':
      return NONE;
  }
  const operands: Expression[] = [];
  rewriteOperands(node, (operand) => (operands.push(operand), operand));
  return operands;
}

/** Replaces each list of statements that a statement holds. */
export function rewriteBlocks(
  statement: Statement,
  rewrite: (block: Statement[]) => Statement[],
): void {
  if (statement.kind === 'if') {
    statement.then = rewrite(statement.then);
    statement.otherwise = rewrite(statement.otherwise);
  } else if ('body' in statement) {
    statement.body = rewrite(statement.body);
    if (statement.kind === 'loop') statement.update = rewrite(statement.update);
    if (statement.kind === 'try') statement.handler = rewrite(statement.handler);
  }
}

export function blocksOf(statement: Statement): readonly Statement[][] {
  switch (statement.kind) {
    case 'if':
      return [statement.then, statement.otherwise];
    case 'loop':
      return [statement.body, statement.update];
    case 'try':
      return [statement.body, statement.handler];
    case 'block':
      return [statement.body];
    default:
      return NONE;
  }
}

/** The operands that are worked out whenever the node is, and only once. */
export function eagerOperandsOf(node: Expression | Statement): Expression[] {
  if (node.kind === 'loop') return [];
  const isLazy =
    node.kind === 'conditional' ||
    (node.kind === 'operation' && (node.operator === '&&' || node.operator === '||'));
  return operandsOf(node).slice(0, isLazy ? 1 : undefined);
}

export function someStatement(
  block: readonly Statement[],
  test: (statement: Statement) => boolean,
): boolean {
  for (const statement of block) {
    if (test(statement)) return true;
    for (const inner of blocksOf(statement)) if (someStatement(inner, test)) return true;
  }
  return false;
}

export function eachStatement(
  block: readonly Statement[],
  visit: (statement: Statement) => void,
): void {
  for (const statement of block) {
    visit(statement);
    for (const inner of blocksOf(statement)) eachStatement(inner, visit);
  }
}

export function someExpression(
  expression: Expression,
  test: (inner: Expression) => boolean,
): boolean {
  if (test(expression)) return true;
  for (const operand of operandsOf(expression)) if (someExpression(operand, test)) return true;
  return false;
}

export function eachSubexpression(
  expression: Expression,
  visit: (inner: Expression) => void,
): void {
  visit(expression);
  for (const operand of operandsOf(expression)) eachSubexpression(operand, visit);
}

export function eachExpression(
  block: readonly Statement[],
  visit: (expression: Expression) => void,
): void {
  eachStatement(block, (statement) => {
    for (const operand of operandsOf(statement)) eachSubexpression(operand, visit);
  });
}

/** A copy that shares no node with the original, so that each can be annotated alone. */
export function cloneExpression(expression: Expression): Expression {
  if (expression.kind === 'constant') return expression;
  const copy: Expression =
    expression.kind === 'record'
      ? { ...expression, fields: new Map(expression.fields) }
      : { ...expression };
  rewriteOperands(copy, cloneExpression);
  return copy;
}

/** Whether control can run off the end of a block. */
export function completes(block: readonly Statement[]): boolean {
  const last = block.at(-1);
  if (last === undefined) return true;
  if (last.kind === 'if') return completes(last.then) || completes(last.otherwise);
  return !['return', 'throw', 'rethrow', 'break', 'continue'].includes(last.kind);
}

export function calleesOf(func: Func): Func[] {
  const callees: Func[] = [];
  eachExpression(func.body, (inner) => inner.kind === 'call' && callees.push(inner.callee));
  return callees;
}

/** The functions that the roots reach, callees first where they do not call each other. */
export function reachableFunctions(roots: readonly Func[]): Func[] {
  const ordered = new Set<Func>();

  const seen = new Set<Func>();
  for (const root of roots) {
    seen.add(root);
    const path = [{ func: root, pending: calleesOf(root).reverse() }];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.pending.pop();
      if (next === undefined) ordered.add(path.pop()?.func ?? root);
      else if (!seen.has(next)) path.push({ func: next, pending: calleesOf(next).reverse() });
      if (next) seen.add(next);
    }
  }
  return [...ordered];
}

/** The functions that a program still needs: those of its entry points, or else of its kernels. */
export function reachableFrom({ entries, functions }: Program): Func[] {
  const kernels = functions.filter(({ kernel }) => kernel);
  return reachableFunctions(entries.length > 0 ? entries.map(({ func }) => func) : kernels);
}

/** What these functions throw themselves: the first failure with each status. */
export function thrownBy(functions: readonly Func[]): Failure[] {
  const found = new Map<number, Failure>();
  for (const { body } of functions) {
    eachStatement(body, (statement) => {
      if (statement.kind === 'throw' && !found.has(statement.failure.status))
        found.set(statement.failure.status, statement.failure);
    });
  }
  return [...found.values()];
}

/**
 * The element that a value is, or is a part of, if it is an object whose index is checked. JavaScript
 * fails on using a missing one, so that check counts even where what is used is known without it.
 */
export function checkedObjectIn(value: Expression | undefined): Element | undefined {
  if (value?.kind === 'field') return checkedObjectIn(value.object);
  const isObject = value?.type.kind === 'record' || value?.type.kind === 'array';
  return value?.kind === 'element' && value.checked && isObject ? value : undefined;
}
