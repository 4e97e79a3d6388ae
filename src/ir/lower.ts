/** Makes each remaining check a statement, so that no expression can fail. */
import { BUILT_IN_FAILURES, longestArray } from '../interface/index.js';
import {
  conditional,
  constant,
  failUnless,
  indexCheck,
  lengthOf,
  not,
  operation,
  read,
  temporary,
  when,
} from './build.js';
import { failing, type Property } from './facts.js';
import type { Allocate, Expression, Func, Program, Statement } from './nodes.js';
import { resultName } from './spill.js';
import { FALSE, NUMBER, TRUE, type Constant } from './types.js';
import { completes, operandsOf, rewriteBlocks, rewriteOperands, someExpression } from './walk.js';

function nameOfChoice(...sides: Expression[]): string {
  for (const side of sides) {
    if (side.kind === 'call') return resultName(side.callee);
    if (side.kind === 'element') return 'element';
  }
  return sides.every(
    ({ type }) => type.kind === 'boolean' || typeof (type as Constant).value === 'boolean',
  )
    ? 'holds'
    : 'value';
}

/** An `if` of two tests as one for each, so that the second has room for its checks. */
function testByTest(statement: Statement, fails: Property): Statement[] | undefined {
  if (statement.kind !== 'if' || statement.otherwise.length > 0) return undefined;
  const { condition, then } = statement;
  if (condition.kind !== 'operation' || !['&&', '||'].includes(condition.operator))
    return undefined;
  const [first, second] = condition.operands;
  if (!fails.inExpression(second)) return undefined;
  const inner = { ...statement, condition: second };
  if (condition.operator === '&&') return [{ ...statement, condition: first, then: [inner] }];
  const isJump = then.length === 1 && then[0].kind !== 'if' && !completes(then);
  if (!isJump || !operandsOf(then[0]).every(({ kind }) => kind === 'constant')) return undefined;
  return [{ ...statement, condition: first, then: [{ ...then[0] }] }, inner];
}

class Lowering {
  private block: Statement[] = [];

  constructor(
    private readonly func: Func,
    private readonly fails: Property,
    private readonly longest: number,
  ) {}

  lowerBlock(block: readonly Statement[]): Statement[] {
    return this.collect(() => {
      for (const statement of block) {
        const start = this.block.length;
        this.lowerStatement(statement);
        for (const added of this.block.slice(start)) added.line ??= statement.line;
      }
    });
  }

  private collect(fill: () => void): Statement[] {
    const outer = this.block;
    const inner = (this.block = []);
    fill();
    this.block = outer;
    return inner;
  }

  private save(name: string, value: Expression): Expression {
    const variable = temporary(name, value.type);
    const whole = 'whole' in value ? value.whole : undefined;
    if (whole && whole.min >= -(2 ** 31) && whole.max < 2 ** 31 && !whole.negativeZero)
      variable.storage = 'int32';
    this.block.push({ kind: 'declare', variable, value });
    return { kind: 'variable', type: value.type, variable, whole };
  }

  private repeatable(name: string, value: Expression): Expression {
    const isCostly = someExpression(
      value,
      (inner) =>
        ['call', 'conditional', 'view'].includes(inner.kind) ||
        (inner.kind === 'operation' && !['+', '-', '*'].includes(inner.operator)),
    );
    return isCostly ? this.save(name, value) : value;
  }

  private check(access: { array: Expression; index: Expression; checked: boolean }): void {
    access.array = this.repeatable('array', access.array);
    access.index = this.repeatable('index', access.index);
    this.block.push(indexCheck(access));
    access.checked = false;
  }

  private choose(
    type: Expression['type'],
    test: Expression,
    whenTrue: Expression,
    whenFalse: Expression,
  ): Expression {
    const variable = temporary(nameOfChoice(whenTrue, whenFalse), type, true);
    const side = (value: Expression): Statement[] =>
      this.lowerBlock([{ kind: 'assign', variable, value }]);
    const condition = this.lower(test);
    this.block.push(
      { kind: 'declare', variable },
      when(condition, side(whenTrue), side(whenFalse)),
    );
    return read(variable);
  }

  /** With `standsAlone`, a call that can fail may stay where it is. */
  private lower(node: Expression, standsAlone = false): Expression {
    if (!this.fails.inExpression(node)) return node;
    if (
      node.kind === 'conditional' &&
      [node.whenTrue, node.whenFalse].some(this.fails.inExpression)
    ) {
      return this.choose(node.type, node.condition, node.whenTrue, node.whenFalse);
    }
    if (
      node.kind === 'operation' &&
      ['&&', '||'].includes(node.operator) &&
      this.fails.inExpression(node.operands[1])
    ) {
      const [a, b] = node.operands;
      return node.operator === '&&'
        ? this.choose(node.type, a, b, FALSE)
        : this.choose(node.type, a, TRUE, b);
    }
    rewriteOperands(node, (operand) => this.lower(operand));
    if (node.kind === 'element' && node.checked) this.check(node);
    return node.kind === 'call' && !standsAlone && this.fails(node.callee)
      ? this.save(resultName(node.callee), node)
      : node;
  }

  private checkLength(statement: Allocate, given: Expression): void {
    const held = this.repeatable('size', given);
    const length = this.save(
      'length',
      conditional(NUMBER, operation('isNaN', held), constant(0), operation('trunc', held)),
    );
    const fits = operation(
      '&&',
      operation('>=', length, constant(0)),
      operation('<=', length, constant(this.longest)),
    );
    this.block.push(failUnless(fits, BUILT_IN_FAILURES.invalidLength));
    Object.assign(statement, { length, checked: false });
  }

  private lowerStatement(statement: Statement): void {
    const tests = testByTest(statement, this.fails);
    if (tests) return tests.forEach((test) => this.lowerStatement(test));
    if (statement.kind === 'loop' && this.fails.inExpression(statement.condition)) {
      statement.body.unshift(
        when(not(statement.condition), [{ kind: 'break', label: statement.label }]),
      );
      statement.condition = TRUE;
    }
    const takesCall = ['declare', 'assign', 'evaluate', 'return'].includes(statement.kind);
    rewriteOperands(statement, (operand) => this.lower(operand, takesCall));
    rewriteBlocks(statement, (inner) => this.lowerBlock(inner));
    if (statement.kind === 'allocate' && statement.checked && statement.length)
      this.checkLength(statement, statement.length);
    if (statement.kind === 'storeElement' && statement.appends) {
      const [array, index, value] = [statement.array, statement.index, statement.value].map(
        (operand) => this.repeatable('value', operand),
      );
      const within = this.lowerBlock([{ ...statement, array, index, value, appends: false }]);
      this.block.push(
        when(
          operation('===', index, lengthOf(array)),
          [{ kind: 'push', array, value, origin: this.func.origin }],
          within,
        ),
      );
      return;
    }
    if (statement.kind === 'storeElement' && statement.checked) this.check(statement);
    this.block.push(statement);
  }
}

export function lowerChecks(program: Program): void {
  const [fails, longest] = [failing(), longestArray(program.precision)];
  for (const func of program.functions)
    func.body = new Lowering(func, fails, longest).lowerBlock(func.body);
}
