/** Divides a function in two: what some of its arguments alone decide, and the rest. */
import { conditional, fieldOf, read, temporary, when } from '../build.js';
import { inPlaceOf, substitute } from '../clean/substitute.js';
import { copyOfFunction } from '../inline/clone.js';
import { qualified } from '../names/variables.js';
import type { Call, Expression, Func, Statement, Variable } from '../nodes.js';
import { needsAlone } from '../size.js';
import { resultVariable, shortName } from '../spill.js';
import { hasStorage, type RecordType } from '../types.js';
import { completes, eachExpression, eachStatement, eagerOperandsOf } from '../walk.js';
import { rewriteOperands, someExpression, someStatement } from '../walk.js';
import type { EffectFinder } from './effects.js';

interface Halves {
  readonly prepare: Func;
  /** It takes what the other gives, and then the arguments that vary. */
  readonly finish: Func;
}

export interface StagedCall {
  readonly preparation: Call;
  /** For the caller to declare, with that value. */
  readonly prepared: Variable;
  readonly rest: Call;
}

function isCostly(node: Expression): boolean {
  return (
    node.kind === 'call' || (node.kind === 'operation' && ['/', 'sqrt'].includes(node.operator))
  );
}

/** The statement at `index`, and as many more as it takes to give its variables their last values. */
function groupAt(block: readonly Statement[], index: number): Statement[] {
  let end = index;
  for (let i = index; i <= end; i++) {
    const first = block[i];
    if (first.kind !== 'declare' || !first.variable.mutable) continue;
    const assigns = (one: Statement): boolean =>
      one.kind === 'assign' && one.variable === first.variable;
    end = Math.max(
      end,
      block.findLastIndex((one) => someStatement([one], assigns)),
    );
  }
  return block.slice(index, end + 1);
}

/** What follows a side that returns needs no `else`. */
function withoutElse(block: readonly Statement[]): Statement[] {
  const last = block.at(-1);
  if (last?.kind !== 'if' || completes(last.then)) return [...block];
  const guard = { ...last, then: withoutElse(last.then), otherwise: [] };
  return [...block.slice(0, -1), guard, ...withoutElse(last.otherwise)];
}

/** The early half never fails, and works out only what the whole would have, whatever the other arguments were. */
class Division {
  readonly fixed: Set<object>;
  /** Each way through the early half, with the variables that it has by its end. */
  readonly ends: { readonly block: Statement[]; readonly scope: readonly Variable[] }[] = [];

  constructor(
    private readonly staging: Staging,
    given: readonly Variable[],
  ) {
    this.fixed = new Set(given);
  }

  divide(block: readonly Statement[], outer: readonly Variable[]): [Statement[], Statement[]] {
    const [early, late, scope]: [Statement[], Statement[], Variable[]] = [[], [], [...outer]];
    const settle = (statement: Statement): void => {
      early.push(statement);
      if (statement.kind !== 'declare') return;
      this.fixed.add(statement.variable);
      scope.push(statement.variable);
    };
    for (let i = 0; i < block.length; i++) {
      const [statement, group] = [block[i], groupAt(block, i)];
      if (statement.kind === 'comment' || this.skipsGuard(statement, block[i + 1])) continue;
      if (this.areFixed(group)) {
        group.forEach(settle);
        i += group.length - 1;
      } else if (this.isGuard(statement)) {
        const { condition, then, otherwise, line } = statement;
        const flag = temporary('isSpecial', condition.type);
        settle({ kind: 'declare', variable: flag, value: condition, line });
        const [first, second] = [then, otherwise].map((side) =>
          this.divide(completes(side) ? [...side, ...block.slice(i + 1)] : side, scope),
        );
        const branch = (half: number): Statement => ({
          ...when(read(flag), first[half], second[half]),
          line,
        });
        return [
          [...early, branch(0)],
          [...late, branch(1)],
        ];
      } else {
        this.liftFrom(statement, (variable, value) =>
          settle({ kind: 'declare', variable, value, line: statement.line }),
        );
        late.push(statement);
        const { leaves, fails } = this.staging.effects.of([statement]);
        if (!leaves && !fails) continue;
        late.push(...block.slice(i + 1));
        break;
      }
    }
    this.ends.push({ block: early, scope });
    return [early, late];
  }

  private isGuard(statement: Statement): statement is Statement & { kind: 'if' } {
    if (statement.kind !== 'if' || !this.isFixed(statement.condition)) return false;
    return !completes(statement.then) || !completes(statement.otherwise);
  }

  /** A shortcut around the checks of the fixed arguments, which a loop makes only once anyway. */
  private skipsGuard(statement: Statement, next: Statement | undefined): boolean {
    if (statement.kind !== 'if' || statement.otherwise.length > 0) return false;
    return needsAlone(statement.condition) && next !== undefined && this.isGuard(next);
  }

  private readonly isFixed = (value: Expression): boolean =>
    !someExpression(value, (node) => node.kind === 'variable' && !this.fixed.has(node.variable));

  private areFixed(group: readonly Statement[]): boolean {
    const { writes, leaves, fails } = this.staging.effects.of(group);
    const own = new Set<Variable>();
    eachStatement(group, (one) => one.kind === 'declare' && own.add(one.variable));
    const allocates = someStatement(group, ({ kind }) => kind === 'allocate');
    let varies = leaves || fails || writes.size > 0 || allocates;
    eachExpression(group, (node) => {
      varies ||= node.kind === 'variable' && !own.has(node.variable) && !this.isFixed(node);
    });
    return !varies;
  }

  private liftFrom(
    node: Expression | Statement,
    declare: (variable: Variable, value: Expression) => void,
  ): void {
    const eager = eagerOperandsOf(node);
    rewriteOperands(node, (operand) => {
      if (!eager.includes(operand) || !hasStorage(operand.type)) return operand;
      const fails = operand.kind === 'call' && this.staging.effects.ofCall(operand.callee).fails;
      if (this.isFixed(operand) && isCostly(operand) && !fails) {
        const variable =
          operand.kind === 'call' ? resultVariable(operand) : temporary('factor', operand.type);
        declare(variable, operand);
        return inPlaceOf(operand, read(variable));
      }
      this.liftFrom(operand, declare);
      const staged = operand.kind === 'call' && this.staging.of(operand, this.isFixed);
      if (!staged) return operand;
      declare(staged.prepared, staged.preparation);
      return staged.rest;
    });
  }
}

export class Staging {
  private readonly known = new Map<Func, Map<string, Halves | undefined>>();

  constructor(readonly effects: EffectFinder) {}

  canDivide({ callee, optional }: Call): boolean {
    const { origin, kernel, cycle, result } = callee;
    if (!origin.library || kernel || cycle || optional || !hasStorage(result.type)) return false;
    return !this.effects.isRooted(callee) && !this.effects.ofCall(callee).stores;
  }

  /** Undefined where there is no work to save. What the callee reads in memory must stay as it is. */
  of(call: Call, isFixed: (argument: Expression) => boolean): StagedCall | undefined {
    if (!this.canDivide(call)) return undefined;
    const { callee, args } = call;
    const mask = args.map((arg, i) => !callee.parameters[i].mutable && isFixed(arg));
    if (!mask.includes(true) || !mask.includes(false)) return undefined;
    const byMask = this.known.get(callee) ?? new Map<string, Halves | undefined>();
    this.known.set(callee, byMask);
    if (!byMask.has(mask.join())) byMask.set(mask.join(), this.divide(callee, mask));
    const halves = byMask.get(mask.join());
    if (!halves) return undefined;
    const { type } = halves.prepare.result;
    const prepared = temporary(qualified('prepared', shortName(callee)), type);
    const [given, varying] = [true, false].map((side) => args.filter((_, i) => mask[i] === side));
    return {
      preparation: { kind: 'call', type, callee: halves.prepare, args: given },
      prepared,
      rest: { ...call, callee: halves.finish, args: [read(prepared), ...varying] },
    };
  }

  /**
   * A C compiler vectorises a choice between two values, but seldom a branch. So each side of a
   * guard becomes one expression, if need be as a function of its own.
   */
  private asChoice(func: Func, block: Statement[]): Statement[] {
    const [last, { type }] = [block.at(-1), func.result];
    if (block.length > 1 || last?.kind !== 'if' || type.kind !== 'number') return block;
    if (completes(block) || this.effects.of(block).fails) return block;
    const [whenTrue, whenFalse] = [last.then, last.otherwise].map((side): Expression => {
      const body = this.asChoice(func, side);
      if (body[0].kind === 'return') return body[0].value;
      const name = `${func.name}_formula`;
      const callee = copyOfFunction({ ...func, name, doc: undefined, body });
      return { kind: 'call', type, callee, args: func.parameters.map(read) };
    });
    const value = conditional(type, last.condition, whenTrue, whenFalse);
    return [{ kind: 'return', value, line: last.line }];
  }

  private divide(func: Func, mask: readonly boolean[]): Halves | undefined {
    const copy = copyOfFunction(func);
    const given = copy.parameters.filter((_, i) => mask[i]);
    const division = new Division(this, given);
    const [early, late] = division.divide(copy.body, given);
    let savesWork = false;
    eachExpression(early, (node) => (savesWork ||= isCostly(node)));
    if (!savesWork) return undefined;

    const stem = func.subject ? qualified(func.subject, shortName(func)) : shortName(func);
    const type: RecordType = {
      kind: 'record',
      id: -1,
      name: qualified('prepared', stem),
      library: true,
      form: 'object',
      fields: new Map(),
      byReference: false,
    };
    const prepared: Variable = { name: 'prepared', type, mutable: false, temporary: false };
    const [names, values] = [new Map<Variable, string>(), new Map<Variable, Expression>()];
    eachExpression(late, (node) => {
      if (node.kind !== 'variable') return;
      const { variable } = node;
      if (!division.fixed.has(variable) || names.has(variable)) return;
      let name = variable.name;
      for (let count = 2; type.fields.has(name); count++) name = `${variable.name}${count}`;
      const field = { name, type: variable.type, storage: variable.storage, written: false };
      type.fields.set(name, field);
      names.set(variable, name);
      values.set(variable, fieldOf(read(prepared), field));
    });
    if (!hasStorage(type)) return undefined;
    eachStatement(late, (one) => rewriteOperands(one, (operand) => substitute(operand, values)));
    for (const { block, scope } of division.ends) {
      const held = [...names].filter(([variable]) => scope.includes(variable));
      const fields = new Map(held.map(([variable, name]) => [name, read(variable)]));
      block.push({ kind: 'return', value: { kind: 'record', type, fields } });
    }
    const prepare: Func = {
      ...copy,
      name: qualified('prepare', stem),
      subject: undefined,
      doc: 'Does the part of the work that is the same in every pass of a loop.',
      anonymous: false,
      parameters: given,
      result: { type },
      body: withoutElse(early),
    };
    const parameters = [prepared, ...copy.parameters.filter((_, i) => !mask[i])];
    const finish: Func = { ...copy, parameters, body: late };
    finish.body = withoutElse(this.asChoice(finish, late));
    return { prepare, finish };
  }
}
