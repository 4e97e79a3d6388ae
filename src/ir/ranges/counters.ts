/** The variables that a loop compares with a limit, and moves only toward it. */
import type { Expression, Loop, Statement, Variable } from '../nodes.js';
import { eachStatement } from '../walk.js';
import { certainTests, testsIn, type Test } from './passes.js';

export interface Counter {
  readonly variable: Variable;
  readonly rises: boolean;
  /** Whether its steps multiply or divide, and do not add or subtract. */
  readonly scales: boolean;
  readonly limit: Expression;
  /** How it stands to the limit in a pass that goes on. */
  readonly relation: 'short of' | 'not past' | 'unequal';
  /** What a test adds to the variable before it compares. */
  readonly offset?: Expression;
  /** Whether it is tested within the pass, so that one more pass can start. */
  readonly isTestedLate: boolean;
  readonly steps: ReadonlyMap<Statement, Step>;
}

export interface Step {
  readonly operator: string;
  readonly by: Expression;
}

const MOVES = [
  { rises: true, scales: false, operators: ['+'] },
  { rises: false, scales: false, operators: ['-'] },
  { rises: true, scales: true, operators: ['*', '<<'] },
  { rises: false, scales: true, operators: ['/', '>>', '>>>'] },
];

/** The loop's assignments, and the values of its temporaries, such as the one in `i++ < n`. */
class Changes {
  private readonly assignments = new Map<Variable, (Statement & { kind: 'assign' })[]>();
  private readonly temporaries = new Map<Variable, Expression>();

  constructor(loop: Loop) {
    eachStatement([loop], (statement) => {
      if (statement.kind !== 'assign' && statement.kind !== 'declare') return;
      const { variable, value } = statement;
      if (statement.kind === 'assign')
        this.assignments.set(variable, [...(this.assignments.get(variable) ?? []), statement]);
      else if (value && variable.temporary && !variable.mutable)
        this.temporaries.set(variable, value);
    });
  }

  private resolved(value: Expression): Expression {
    const defined = value.kind === 'variable' && this.temporaries.get(value.variable);
    return defined ? this.resolved(defined) : value;
  }

  /** Reads a value as `variable`, or `variable operator by`, if the loop assigns that variable. */
  read(given: Expression): { variable: Variable; step?: Step } | undefined {
    const value = this.resolved(given);
    if (value.kind === 'variable') return this.assignments.has(value.variable) ? value : undefined;
    if (value.kind !== 'operation') return undefined;
    const { operator, operands } = value;
    if (operator === 'floor' || operator === 'trunc') {
      const inner = this.read(operands[0]);
      return inner?.step?.operator === '/' ? inner : undefined;
    }
    const orders = '+*'.includes(operator) ? [operands, operands.toReversed()] : [operands];
    for (const [from, by] of orders) {
      const inner = by && this.read(from);
      if (inner && !inner.step) return { variable: inner.variable, step: { operator, by } };
    }
    return undefined;
  }

  /** Undefined unless every assignment is a step by one of the operators. */
  stepsOf(variable: Variable, operators: readonly string[]): Map<Statement, Step> | undefined {
    const steps = new Map<Statement, Step>();
    for (const assignment of this.assignments.get(variable) ?? []) {
      const read = this.read(assignment.value);
      if (read?.variable !== variable || !read.step) return undefined;
      if (!operators.includes(read.step.operator)) return undefined;
      steps.set(assignment, read.step);
    }
    return steps;
  }
}

function countersIn(
  changes: Changes,
  { condition, holds }: Test,
  isTestedLate: boolean,
): Counter[] {
  if (condition.kind !== 'operation') return [];
  const { operator, operands } = condition;
  const isUnequal = operator === (holds ? '!==' : '===');
  if (!isUnequal && !['<', '<=', '>', '>='].includes(operator)) return [];
  const isStrict = !operator.includes('=') === holds;
  const relation = isUnequal ? 'unequal' : isStrict ? 'short of' : 'not past';
  const lower = operator.startsWith('<') === holds ? 0 : 1;
  return operands.flatMap((side, i) => {
    const read = changes.read(side);
    if (read === undefined) return [];
    return MOVES.flatMap(({ rises, scales, operators }): Counter[] => {
      const { variable, step } = read;
      const steps = changes.stepsOf(variable, operators);
      if (!steps || (!isUnequal && rises !== (i === lower))) return [];
      if (step && step.operator !== (rises ? '+' : '-')) return [];
      const limit = operands[1 - i];
      return [{ variable, rises, scales, limit, relation, offset: step?.by, isTestedLate, steps }];
    });
  });
}

export function findCounters(loop: Loop): Counter[] {
  const changes = new Changes(loop);
  return [
    ...testsIn(loop.condition, true).flatMap((test) => countersIn(changes, test, false)),
    ...certainTests(loop).flatMap((test) => countersIn(changes, test, true)),
  ];
}
