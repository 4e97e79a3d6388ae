/** What every pass of a loop that leads to another is sure to do, whichever way it goes. */
import type { Expression, Label, Loop, Statement, Variable } from '../nodes.js';
import { eachStatement } from '../walk.js';

type If = Statement & { kind: 'if' };

/** A condition with no `!`, `&&` or `||` left to take apart, and whether it holds. */
export interface Test {
  readonly condition: Expression;
  readonly holds: boolean;
}

/** What counts toward a total. Nothing counts for less than zero. */
export interface Measure {
  ofStatement?(statement: Statement): number;
  ofTest?(test: Test): number;
}

/** The tests that one outcome of a condition implies. */
export function testsIn(condition: Expression, holds: boolean): Test[] {
  if (condition.kind !== 'operation') return [{ condition, holds }];
  const { operator, operands } = condition;
  if (operator === '!') return testsIn(operands[0], !holds);
  const impliesBoth = operator === (holds ? '&&' : '||');
  return impliesBoth ? operands.flatMap((side) => testsIn(side, holds)) : [{ condition, holds }];
}

/** The block with `use(value)` where each of its ways ends by assigning a value to `flag`. */
function withUses(
  block: readonly Statement[],
  flag: Variable,
  use: (value: Expression) => Statement,
): Statement[] | undefined {
  const last = block.at(-1);
  if (last?.kind === 'assign' && last.variable === flag)
    return [...block.slice(0, -1), use(last.value)];
  if (last?.kind !== 'if') return undefined;
  const [then, otherwise] = [last.then, last.otherwise].map((side) => withUses(side, flag, use));
  return then && otherwise && [...block.slice(0, -1), { ...last, then, otherwise }];
}

/** `a && ++i < n` is computed into a flag, which is then tested. This tests its values instead. */
function withoutFlags(block: readonly Statement[]): readonly Statement[] {
  return block.reduce<Statement[]>((before, statement) => {
    const [test, other] = statement.kind === 'if' ? testsIn(statement.condition, true) : [];
    if (other || test?.condition.kind !== 'variable') return [...before, statement];
    const { then, otherwise } = statement as If;
    const sides = test.holds ? { then, otherwise } : { then: otherwise, otherwise: then };
    const use = (condition: Expression): If => ({ kind: 'if', condition, ...sides });
    return withUses(before, test.condition.variable, use) ?? [...before, statement];
  }, []);
}

/** The least total over the ways through the loop's body and update; infinite if there is none. */
export function leastPerPass(loop: Loop, measure: Measure): number {
  const arrivals = { break: new Map<Label, number>(), continue: new Map<Label, number>() };
  const arrived = (jump: keyof typeof arrivals, label: Label): number =>
    arrivals[jump].get(label) ?? Infinity;

  const tested = (condition: Expression, holds: boolean, total: number): number =>
    condition.kind === 'constant' && Boolean(condition.value) !== holds
      ? Infinity
      : testsIn(condition, holds).reduce((sum, test) => sum + (measure.ofTest?.(test) ?? 0), total);

  const through = (block: readonly Statement[], start: number): number =>
    withoutFlags(block).reduce(after, start);

  function after(total: number, statement: Statement): number {
    switch (statement.kind) {
      case 'if':
        return Math.min(
          through(statement.then, tested(statement.condition, true, total)),
          through(statement.otherwise, tested(statement.condition, false, total)),
        );
      case 'block':
        return Math.min(through(statement.body, total), arrived('break', statement.label));
      case 'loop':
        through(statement.body, total);
        return Math.min(
          tested(statement.condition, false, total),
          arrived('break', statement.label),
        );
      case 'try':
        return Math.min(through(statement.body, total), through(statement.handler, total));
      case 'break':
      case 'continue':
        arrivals[statement.kind].set(
          statement.label,
          Math.min(total, arrived(statement.kind, statement.label)),
        );
        return Infinity;
      case 'return':
      case 'throw':
      case 'rethrow':
        return Infinity;
      default:
        return total + (measure.ofStatement?.(statement) ?? 0);
    }
  }

  return through(loop.update, Math.min(through(loop.body, 0), arrived('continue', loop.label)));
}

/** The tests in the loop's body that a pass must get past to lead to another. */
export function certainTests(loop: Loop): Test[] {
  const met = new Map<Expression, Set<boolean>>();
  const note = ({ condition, holds }: Test): number => {
    met.set(condition, (met.get(condition) ?? new Set<boolean>()).add(holds));
    return 0;
  };
  let canLeave = false;
  eachStatement(
    loop.body,
    ({ kind }) => (canLeave ||= /^(break|continue|return|throw)$/.test(kind)),
  );
  if (canLeave) leastPerPass(loop, { ofTest: note });
  const isCertain = (wanted: Test): boolean => {
    const ofTest = ({ condition, holds }: Test): number =>
      Number(condition === wanted.condition && holds === wanted.holds);
    return leastPerPass(loop, { ofTest }) > 0;
  };
  return [...met]
    .flatMap(([condition, outcomes]) => [...outcomes].map((holds) => ({ condition, holds })))
    .filter(isCertain);
}
