/** A routine whose caller gives no workspace keeps its own on the stack. */
import { blocksOf, operandsOf, someExpression } from '../../../ir/index.js';
import type { Entry, Expression, Func, Statement } from '../../../ir/index.js';

function needsVectors(test: Expression): boolean {
  if (test.kind !== 'operation') return false;
  return (
    test.operator === 'hasVectors' || (test.operator === '&&' && test.operands.some(needsVectors))
  );
}

/** Whether it can take workspace on a processor without vectors. */
function alwaysTakes(root: Func): boolean {
  const known = new Map<Func, boolean>();
  const inFunction = (func: Func): boolean => {
    known.set(func, known.get(func) ?? func.body.some(inStatement));
    return known.get(func) === true;
  };
  const inStatement = (one: Statement): boolean => {
    if (one.kind === 'allocate' && !one.onStack) return true;
    const blocks =
      one.kind === 'if' && needsVectors(one.condition) ? [one.otherwise] : blocksOf(one);
    const calls = (node: Expression): boolean => node.kind === 'call' && inFunction(node.callee);
    return (
      operandsOf(one).some((operand) => someExpression(operand, calls)) ||
      blocks.some((block) => block.some(inStatement))
    );
  };
  return inFunction(root);
}

/** Defines `name` as its size in bytes. */
export function scratchMacro(name: string, { workspace, func }: Entry): string {
  const bytes = workspace?.constant;
  if (bytes === undefined)
    throw new Error(`${name} depends on a count, so its routine must take a workspace.`);
  const size = `${Math.ceil(bytes / 8) * 8}u`;
  return `#define ${name} ${alwaysTakes(func) ? size : `(SC_HAS_VECTORS ? ${size} : 8u)`}`;
}
