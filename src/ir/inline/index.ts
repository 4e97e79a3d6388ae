/**
 * Inlining. It runs once checks are statements and memory is planned, so it can lose no proof and
 * change no workspace. By then a call inside an expression neither fails nor changes anything.
 */
import { LARGEST_CHOICE } from '../clean/choices.js';
import { Cleaner } from '../clean/index.js';
import { inPlaceOf, isCheap, substitute } from '../clean/substitute.js';
import type { Call, Expression, Func, Program, Statement, Variable } from '../nodes.js';
import { sizeOfExpression } from '../size.js';
import { resultVariable, rewriteCallsIn, rewriteRoomyBlocks, type Site } from '../spill.js';
import { UNDEFINED, hasStorage, isSameType } from '../types.js';
import { cloneExpression, completes, eachStatement, eachSubexpression } from '../walk.js';
import { reachableFrom, rewriteOperands } from '../walk.js';
import { read } from '../build.js';
import { cloneBody } from './clone.js';
import { Policy } from './policy.js';
import { asExpression, isStraight, withoutReturns, type Deliver } from './returns.js';

/** A callee's body where its call stood, after a declaration for each parameter. */
export function bodyAt(caller: Func, { callee, args }: Call, line: Statement['line']): Statement[] {
  const { parameters, statements } = cloneBody(callee, caller, line);
  const given = parameters.map((variable, i): Statement => ({
    kind: 'declare',
    variable,
    value: args[i],
    line,
  }));
  return [...given, ...statements];
}

class Inliner {
  hasInlined = false;

  constructor(
    private readonly func: Func,
    private readonly policy: Pick<Policy, 'wants'>,
    private readonly cleaner: Cleaner,
  ) {}

  readonly inBlock = (block: readonly Statement[]): Statement[] => {
    const done: Statement[] = [];
    for (const statement of block) {
      const value = 'value' in statement ? statement.value : undefined;
      const takesCall = ['declare', 'assign', 'evaluate', 'return'].includes(statement.kind);
      const own = takesCall && value?.kind === 'call' ? value : undefined;
      rewriteCallsIn(statement, done, (call, site) =>
        call === own ? call : this.asOperand(call, site),
      );
      rewriteRoomyBlocks(statement, this.inBlock, this.asOperand);
      const spliced = own && this.wants(own) && this.asStatements(own, statement);
      for (const one of spliced || [statement]) done.push(one);
    }
    return done;
  };

  private wants({ callee, type, optional }: Call): boolean {
    // Its caller may still drop an optional call, which it could not do to the statements in it.
    const givesItsType = isSameType(type, callee.result.type) || !hasStorage(callee.result.type);
    return givesItsType && !optional && !callee.releases && this.policy.wants(this.func, callee);
  }

  private readonly asOperand = (call: Call, { statement, before }: Site): Expression => {
    if (!this.wants(call) || !hasStorage(call.callee.result.type)) return call;
    if (!before) return this.asLazyOperand(call, statement) ?? call;
    const variable = resultVariable(call);
    const spliced = this.asStatements(call, { kind: 'declare', variable, line: statement.line });
    if (!spliced) return call;
    before.push(...spliced);
    return inPlaceOf(call, read(variable));
  };

  /** Where there is no room for statements: only an expression, and only if no work is repeated. */
  private asLazyOperand(call: Call, statement: Statement): Expression | undefined {
    const { callee, args, type } = call;
    const value = asExpression(callee.body, type, this.cleaner.acts);
    if (!value || sizeOfExpression(value) > LARGEST_CHOICE) return undefined;
    const reads: Variable[] = [];
    eachSubexpression(value, (node) => node.kind === 'variable' && reads.push(node.variable));
    const isRepeated = (one: Variable): boolean => reads.indexOf(one) !== reads.lastIndexOf(one);
    if (callee.parameters.some((one, i) => isRepeated(one) && !isCheap(args[i]))) return undefined;
    const given = new Map(callee.parameters.map((parameter, i) => [parameter, args[i]]));
    const holder: Statement = {
      kind: 'evaluate',
      value: substitute(cloneExpression(value), given),
    };
    if (this.bringsArrows(callee))
      rewriteCallsIn(holder, undefined, (inner) => this.asOperand(inner, { statement }));
    this.hasInlined = true;
    return inPlaceOf(call, holder.value);
  }

  /** The user's arrows enter the user's function along with the method that calls them. */
  private bringsArrows(callee: Func): boolean {
    return callee.origin.library && !this.func.origin.library;
  }

  private asStatements(call: Call, statement: Statement): Statement[] | undefined {
    const body = bodyAt(this.func, call, statement.line);
    const spliced =
      statement.kind === 'return'
        ? ending(body, call, statement)
        : this.giving(body, call, statement);
    if (!spliced) return undefined;
    this.hasInlined = true;
    return this.bringsArrows(call.callee) ? this.inBlock(spliced) : spliced;
  }

  /** The body of a call whose value goes to a variable, or nowhere. */
  private giving(body: Statement[], call: Call, statement: Statement): Statement[] | undefined {
    if (statement.kind !== 'declare' && statement.kind !== 'assign')
      return withoutReturns(body, (value, line) => [{ kind: 'evaluate', value, line }]);
    if (!hasStorage(call.callee.result.type)) return undefined;
    const index = body.findLastIndex(({ kind }) => kind === 'declare') + 1;
    const choice = asExpression(body.slice(index), call.type, this.cleaner.acts);
    const [start, last] = [body.slice(0, index), body.at(-1)];
    if (choice && isStraight(start) && sizeOfExpression(choice) <= LARGEST_CHOICE)
      return [...start, { ...statement, value: inPlaceOf(call, choice) }];
    if (last?.kind === 'return' && isStraight(body))
      return [...body.slice(0, -1), { ...statement, value: inPlaceOf(call, last.value) }];
    // An assignment must wait for the end, as the body may still read the old value or fail.
    const variable = statement.kind === 'declare' ? statement.variable : resultVariable(call);
    const deliver: Deliver = (value, line) => [{ kind: 'assign', variable, value, line }];
    const branches = call.type.kind === 'record' ? undefined : withoutReturns(body, deliver);
    if (!branches) return undefined;
    variable.mutable = true;
    const first = branches.findIndex((one) => assigns(one, variable));
    branches.splice(Math.max(first, 0), 0, { kind: 'declare', variable, line: statement.line });
    if (statement.kind === 'assign') branches.push({ ...statement, value: read(variable) });
    return branches;
  }
}

function assigns(statement: Statement, variable: Variable): boolean {
  let found = false;
  eachStatement(
    [statement],
    (one) => (found ||= one.kind === 'assign' && one.variable === variable),
  );
  return found;
}

/** The body of a call whose value is returned, where each of its own returns can stay one. */
function ending(body: Statement[], { callee }: Call, { line }: Statement): Statement[] {
  const runsOn = completes(body) && !hasStorage(callee.result.type);
  return runsOn ? [...body, { kind: 'return', value: UNDEFINED, line }] : body;
}

/** A block of `func` with the calls that `policy` wants written out; undefined if there are none. */
export function inlineIn(
  func: Func,
  block: readonly Statement[],
  policy: Pick<Policy, 'wants'>,
  cleaner: Cleaner,
): Statement[] | undefined {
  const inliner = new Inliner(func, policy, cleaner);
  const done = inliner.inBlock(block);
  return inliner.hasInlined ? done : undefined;
}

export function inlineCalls(
  program: Program,
  callers = program.functions,
  boxesStructs = false,
): void {
  // A check shares its index with the access that it guards.
  for (const { body } of callers)
    eachStatement(body, (statement) => rewriteOperands(statement, cloneExpression));
  const [policy, cleaner] = [new Policy(program, boxesStructs), new Cleaner(program)];
  for (const func of callers) {
    cleaner.clean(func);
    const inliner = new Inliner(func, policy, cleaner);
    func.body = inliner.inBlock(func.body);
    if (inliner.hasInlined) cleaner.clean(func);
  }
  program.functions = reachableFrom(program);
}
