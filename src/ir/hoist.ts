/** Moves the checks of `a[i + offset]` out of a counted loop, so that it can vectorise. */
import { BUILT_IN_FAILURES } from '../interface/index.js';
import { constant, failUnless, lengthOf, not, operation } from './build.js';
import { anywhere } from './facts.js';
import { countedAt } from './loops/shapes.js';
import type { Expression, Loop, Program, Statement, Variable } from './nodes.js';
import { isWhole } from './numbers.js';
import { isSameExpression } from './ranges/sameness.js';
import { isReference } from './types.js';
import {
  cloneExpression,
  eachStatement,
  eagerOperandsOf,
  rewriteBlocks,
  someExpression,
  someStatement,
} from './walk.js';

interface Access {
  array: Expression;
  index: Expression;
  checked: boolean;
}

/** The accesses that evaluating a node always makes. */
function certainAccesses(node: Expression | Statement): Access[] {
  const inner = eagerOperandsOf(node).flatMap(certainAccesses);
  return node.kind === 'element' || (node.kind === 'storeElement' && !node.appends)
    ? [...inner, node]
    : inner;
}

/** Those of a statement, with any that both sides of an `if` make at one variable. */
function accessesEitherWay(statement: Statement): Access[] {
  const own = certainAccesses(statement);
  if (statement.kind !== 'if' || statement.otherwise.length === 0) return own;
  const sides = [statement.then, statement.otherwise].map((side) =>
    side.flatMap(accessesEitherWay),
  );
  const isShared = ({ array, index }: Access): boolean =>
    index.kind === 'variable' &&
    sides.every((side) =>
      side.some((one) => isSameExpression(one.array, array) && isSameExpression(one.index, index)),
    );
  return [...own, ...sides.flat().filter(isShared)];
}

/** With a `start`, the checks do not read the counter. */
function hoistFrom(
  loop: Loop,
  start: number | undefined,
  canThrow: (block: readonly Statement[]) => boolean,
): Statement[] {
  const { condition, update, body } = loop;
  const [counter, limit] =
    condition.kind === 'operation' && condition.operator === '<' ? condition.operands : [];
  const [step] = update;
  if (
    counter?.kind !== 'variable' ||
    update.length !== 1 ||
    step.kind !== 'assign' ||
    step.variable !== counter.variable
  )
    return [];
  const isCounter = (expression: Expression): boolean =>
    expression.kind === 'variable' && expression.variable === counter.variable;
  const [from, by] =
    step.value.kind === 'operation' && step.value.operator === '+' ? step.value.operands : [];
  const changing = new Set<Variable>();
  eachStatement(body, (statement) => 'variable' in statement && changing.add(statement.variable));
  const leavesEarly =
    someStatement(body, (statement) => ['break', 'continue', 'return'].includes(statement.kind)) ||
    canThrow(body);
  if (
    !from ||
    !isCounter(from) ||
    by.kind !== 'constant' ||
    by.value !== 1 ||
    changing.has(counter.variable) ||
    leavesEarly
  )
    return [];

  const varies = (inner: Expression): boolean =>
    (inner.kind === 'variable' && (changing.has(inner.variable) || isCounter(inner))) ||
    (inner.kind === 'field' && inner.field.written && isReference(inner.object.type)) ||
    (inner.type.kind === 'array' && inner.type.resizable) ||
    ['element', 'call', 'unwrap'].includes(inner.kind);
  const isFixed = (expression: Expression): boolean => !someExpression(expression, varies);
  if (!isFixed(limit) || !isWhole(limit) || counter.variable.storage !== 'int32') return [];

  /** The index in the pass where the counter has a given value. */
  const shifted = (index: Expression): ((value: Expression) => Expression) | undefined => {
    if (isCounter(index)) return (value) => value;
    if (index.kind !== 'operation' || !['+', '-'].includes(index.operator)) return undefined;
    const [a, b] =
      index.operator === '+' && isCounter(index.operands[1])
        ? index.operands.toReversed()
        : index.operands;
    return isCounter(a) && isFixed(b) && isWhole(b)
      ? (value) => operation(index.operator, value, b)
      : undefined;
  };
  const first = start === undefined ? counter : constant(start);
  return body.flatMap(accessesEitherWay).flatMap((access) => {
    const at = access.checked && isFixed(access.array) && shifted(access.index);
    if (!at) return [];
    access.checked = false;
    const startsInside =
      'whole' in access.index && (access.index.whole?.min ?? -1) >= 0
        ? constant(true)
        : operation('>=', at(first), constant(0));
    const fits = operation('&&', startsInside, operation('<=', at(limit), lengthOf(access.array)));
    return [
      {
        ...failUnless(
          cloneExpression(operation('||', not(operation('<', first, limit)), fits)),
          BUILT_IN_FAILURES.indexOutOfRange,
        ),
        line: (loop as Statement).line,
      },
    ];
  });
}

export function hoistChecks(program: Program): void {
  const { inBlock: canThrow } = anywhere(
    (node) => node.kind === 'throw' && node.failure !== BUILT_IN_FAILURES.indexOutOfRange,
  );
  const visit = (block: Statement[]): Statement[] => {
    const done: Statement[] = [];
    block.forEach((statement, i) => {
      rewriteBlocks(statement, visit);
      if (statement.kind === 'loop') {
        // A counter stays next to its loop, where later passes look for it.
        const counted = countedAt(block, i - 1);
        const checks = hoistFrom(statement, counted?.start, canThrow);
        done.splice(done.length - (counted ? 1 : 0), 0, ...checks);
      }
      done.push(statement);
    });
    return done;
  };
  for (const func of program.functions) func.body = visit(func.body);
}
