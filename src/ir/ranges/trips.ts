/** How many passes a counted loop can make. */
import type { Expression, Loop, Statement, Variable } from '../nodes.js';
import { Polynomial } from '../polynomial.js';
import { completes, eachStatement, someStatement } from '../walk.js';
import type { Activation } from './activation.js';
import { rangeOfResult } from './arithmetic.js';
import { rangeOf } from './expressions.js';
import { exactly, sizeOf, withoutLinks } from './range.js';
import type { State } from './values.js';

/** `lower` is below `upper` in every pass. */
interface Guard {
  readonly lower: Expression;
  readonly upper: Expression;
  readonly isStrict: boolean;
}

function guardsIn(condition: Expression, holds: boolean): Guard[] {
  if (condition.kind !== 'operation') return [];
  const { operator, operands } = condition;
  const [a, b] = operands;
  if (operator === '!') return guardsIn(a, !holds);
  if (operator === (holds ? '&&' : '||')) return [...guardsIn(a, holds), ...guardsIn(b, holds)];
  if (!['<', '<=', '>', '>='].includes(operator)) return [];
  const isStrict = !operator.includes('=') === holds;
  return [
    operator.startsWith('<') === holds
      ? { lower: a, upper: b, isStrict }
      : { lower: b, upper: a, isStrict },
  ];
}

/** The statements that every full pass runs. */
function certainStatements({ body, update, label }: Loop): Statement[] {
  const skip = body.findIndex((statement) =>
    someStatement([statement], (inner) => inner.kind === 'continue' && inner.label === label),
  );
  return [...(skip < 0 ? body : body.slice(0, skip)), ...update];
}

/** The least that every pass moves a variable in one direction; zero if that is not known. */
function leastStep(
  at: Activation,
  loop: Loop,
  head: State,
  variable: Variable,
  operator: '+' | '-',
): number {
  const certain = certainStatements(loop);
  let [least, isMonotone] = [0, true];
  eachStatement([loop], (statement) => {
    if (statement.kind !== 'assign' || statement.variable !== variable) return;
    const [from, by] =
      statement.value.kind === 'operation' && statement.value.operator === operator
        ? statement.value.operands
        : [];
    const step =
      from?.kind === 'variable' && from.variable === variable ? rangeOf(at, by, head).min : -1;
    isMonotone &&= step >= 0;
    if (certain.includes(statement)) least += step;
  });
  return isMonotone ? least : 0;
}

/** The variable of `i`, or of `i + 3`, which is no less. */
function counterIn(at: Activation, side: Expression, head: State): Variable | undefined {
  if (side.kind === 'variable') return side.variable;
  const [a, b] = side.kind === 'operation' && side.operator === '+' ? side.operands : [];
  return b && rangeOf(at, b, head).min >= 0 ? counterIn(at, a, head) : undefined;
}

/** Call it while nothing is recorded. */
export function tripsOf(
  at: Activation,
  loop: Loop,
  entry: State,
  head: State,
): Polynomial | undefined {
  const leaves = (block: Statement[]): boolean =>
    !completes(block) && !someStatement(block, (statement) => statement.kind === 'continue');
  const inner = certainStatements(loop).flatMap((statement) =>
    statement.kind === 'if' && leaves(statement.then) ? guardsIn(statement.condition, false) : [],
  );
  const own = guardsIn(loop.condition, true);
  const bounds = [...own, ...inner].flatMap((guard) =>
    (['+', '-'] as const).flatMap((direction) => {
      const counter =
        direction === '+'
          ? counterIn(at, guard.lower, head)
          : guard.upper.kind === 'variable'
            ? guard.upper.variable
            : undefined;
      const step = counter?.mutable ? leastStep(at, loop, head, counter, direction) : 0;
      if (!counter || !(step > 0)) return [];
      const start = rangeOf(at, { kind: 'variable', type: counter.type, variable: counter }, entry);
      const [low, high] =
        direction === '+'
          ? [start, rangeOf(at, guard.upper, head)]
          : [rangeOf(at, guard.lower, head), start];
      const isExact = low.whole && Number.isInteger(step);
      const distance = rangeOfResult(
        '-',
        direction === '+' && high.size && low.size ? withoutLinks(high) : high,
        low,
      );
      const passes = sizeOf(
        rangeOfResult('ceil', step === 1 ? distance : rangeOfResult('/', distance, exactly(step))),
      );
      const slack =
        (guard.isStrict && isExact ? 0 : 1) + (isExact ? 0 : 1) + (inner.includes(guard) ? 1 : 0);
      return passes ? [passes.plus(Polynomial.of(slack))] : [];
    }),
  );
  return bounds.sort((a, b) => a.at(2 ** 28) - b.at(2 ** 28))[0];
}
