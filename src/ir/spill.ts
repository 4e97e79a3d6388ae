/** Rewriting the calls in a function, where a call may turn into statements before its own. */
import { read } from './build.js';
import type { Call, Expression, Func, Statement, Variable } from './nodes.js';
import { eagerOperandsOf, rewriteBlocks, rewriteOperands } from './walk.js';

/** Where a call stands. */
export interface Site {
  readonly statement: Statement;
  /** Takes statements that are to run first. Absent where the call may be skipped or repeated. */
  readonly before?: Statement[];
}

export type CallRewrite = (call: Call, site: Site) => Expression;

/** Rewrites the calls in a statement's own operands, arguments first. */
export function rewriteCallsIn(
  statement: Statement,
  before: Statement[] | undefined,
  rewrite: CallRewrite,
): void {
  const visit = (node: Expression | Statement, own: Statement[] | undefined): void => {
    const eager = own && eagerOperandsOf(node);
    rewriteOperands(node, (operand) => {
      const room = eager?.includes(operand) ? own : undefined;
      visit(operand, room);
      return operand.kind === 'call' ? rewrite(operand, { statement, before: room }) : operand;
    });
  };
  visit(statement, before);
}

/** Rewrites the blocks that a statement holds, but for a loop's update, which has room for no more. */
export function rewriteRoomyBlocks(
  statement: Statement,
  rewriteBlock: (block: Statement[]) => Statement[],
  rewrite: CallRewrite,
): void {
  if (statement.kind !== 'loop') return rewriteBlocks(statement, rewriteBlock);
  statement.body = rewriteBlock(statement.body);
  for (const step of statement.update) rewriteCallsIn(step, undefined, rewrite);
}

export function rewriteCalls(block: readonly Statement[], rewrite: CallRewrite): Statement[] {
  const rewritten: Statement[] = [];
  for (const statement of block) {
    rewriteCallsIn(statement, rewritten, rewrite);
    rewriteRoomyBlocks(statement, (inner) => rewriteCalls(inner, rewrite), rewrite);
    rewritten.push(statement);
  }
  return rewritten;
}

/** A function's own name, without those of the code around it. */
export function shortName({ name }: Func): string {
  return name.replace(/(_callback)+$/, '').replace(/.*_/, '');
}

export function resultName(callee: Func): string {
  return `${shortName(callee)}Result`;
}

/** A temporary for what a call gives. */
export function resultVariable({ callee, type }: Call): Variable {
  const { storage } = callee.result;
  return { name: resultName(callee), type, storage, mutable: false, temporary: true };
}

/** Works a value out into a variable, before the statement of a site that has room. */
export function spill(
  { statement, before }: Site,
  variable: Variable,
  value: Expression,
): Expression {
  before?.push({ kind: 'declare', variable, value, line: statement.line });
  return read(variable);
}
