/**
 * A function that iterates uses vectors only on many points at once. Where a loop calls one with
 * fixed parameters, its points go to a batch routine ahead of their passes. That fails for none:
 * it leaves NaN, and the pass then makes its own call, so errors and effects keep their order.
 */
import { conditional, constant, hasVectors, not, operation, read, when } from '../build.js';
import { inPlaceOf, substitute } from '../clean/substitute.js';
import { anywhere } from '../facts.js';
import type { Call, Expression, Func, Statement, Variable } from '../nodes.js';
import { sizeOfExpression } from '../size.js';
import { resultVariable, shortName } from '../spill.js';
import { NUMBER, UNDEFINED, type ArrayType } from '../types.js';
import { cloneExpression, eachStatement, operandsOf, rewriteBlocks } from '../walk.js';
import { completes, eachSubexpression, someExpression, someStatement } from '../walk.js';
import { Lookahead, mayBeLong } from './ahead.js';
import { Cache, type Forecast } from './caches.js';
import { interfere, type EffectFinder } from './effects.js';
import { offerAt, type Offer, type Offers } from './offers.js';
import { isProved } from './preparation.js';
import { standInFor } from './routines.js';
import { Lengths, countedAt, isAccess, isRead, replaceIn, type Counted } from './shapes.js';

/** The routine prepares its parameters for each batch. */
const BATCH = 256;

/** Each takes a batch on the stack, or two with a cache. */
const MOST_CALLS = 4;

/** Of an argument, once it is written without the variables of its pass. */
const LARGEST_VALUE = 200;

type Calling = Statement & { kind: 'declare' | 'assign'; value: Call };

/** With a forecast, it needs a cache: some passes may skip the call, or have another point by then. */
interface Plan extends Offer {
  readonly cached?: { readonly forecast: Forecast; readonly point: Expression };
}

export class Iterations {
  private readonly hasProofs = anywhere(isProved, ({ kernel }) => kernel);

  constructor(
    private readonly effects: EffectFinder,
    private readonly offers: Offers,
  ) {}

  /** Says whether it changed the function. */
  run(func: Func): boolean {
    if (func.cycle || this.offers.size === 0) return false;
    const lengths = new Lengths(func.body);
    let hasChanged = false;
    const visit = (block: Statement[]): Statement[] =>
      block.flatMap((statement, i) => {
        rewriteBlocks(statement, visit);
        const counted = countedAt(block, i);
        if (!counted || !mayBeLong(counted)) return [statement];
        const calls = [...this.callsIn(counted, lengths)].slice(0, MOST_CALLS);
        hasChanged ||= calls.length > 0;
        return [...calls.flatMap((one) => this.batch(func, counted, ...one)), statement];
      });
    func.body = visit(func.body);
    return hasChanged;
  }

  private isOffered(statement: Statement): statement is Calling {
    if (statement.kind !== 'declare' && statement.kind !== 'assign') return false;
    const callee = statement.value?.kind === 'call' && statement.value.callee;
    // The routine gives a status, which only a function that can fail passes on.
    return !!callee && this.offers.has(callee) && this.effects.ofCall(callee).fails;
  }

  /** The array whose elements the loop changes only as a pass ends, and only that pass's own. */
  private replacedBy({ loop, counter }: Counted): Variable | undefined {
    const last = loop.body.at(-1);
    if (last?.kind !== 'storeElement' || last.array.kind !== 'variable') return undefined;
    const { array, index } = last;
    if (array.variable.mutable || last.appends || !isRead(index, counter)) return undefined;
    const value: Expression = { kind: 'element', type: NUMBER, array, index, checked: false };
    const reading = this.effects.of([{ kind: 'evaluate', value }]);
    return interfere(reading, this.effects.of(loop.body.slice(0, -1))) ? undefined : array.variable;
  }

  /** Undefined if it rests on a proof, other than that the counter is an index of an array. */
  private forecastOf(
    counted: Counted,
    lengths: Lengths,
    point: Expression,
    condition: Expression,
  ): Forecast | undefined {
    const arrays = new Set<Variable>();
    let isSafe = true;
    const visit = (node: Expression): void => {
      const array =
        node.kind === 'element' && node.array.kind === 'variable' && node.array.variable;
      if (array && array.type.kind === 'array' && isAccess(node, array, counted.counter)) {
        const holdsIntegers =
          array.type.storage === 'int32' || /^(Int|Uint)/.test(array.type.container);
        const isAsStored = holdsIntegers || !('whole' in node && node.whole);
        isSafe &&= !array.type.resizable && isAsStored;
        if (!lengths.endsWith(counted, array)) arrays.add(array);
      } else isSafe &&= !isProved(node) && !(node.kind === 'call' && this.hasProofs(node.callee));
    };
    for (const value of [point, condition]) eachSubexpression(value, visit);
    return isSafe ? { point, condition, arrays: [...arrays] } : undefined;
  }

  /** The calls with fixed parameters, whose points can be worked out before their pass. */
  private callsIn(counted: Counted, lengths: Lengths): Map<Calling, Plan> {
    const { effects } = this;
    const { loop, counter, limit } = counted;
    const found = new Map<Calling, Plan>();
    if (!someStatement(loop.body, (one) => this.isOffered(one))) return found;
    const pass = effects.of(loop.body);
    const mayStop = effects.of(loop.body.filter((one) => !this.isOffered(one))).fails;
    const own = new Set<Variable>();
    eachStatement(loop.body, (one) => 'variable' in one && own.add(one.variable));
    // What was proved of a value holds only in the passes that the source makes.
    const needsProof = (node: Expression): boolean => {
      const array =
        node.kind === 'element' && node.array.kind === 'variable' && node.array.variable;
      if (array && isAccess(node, array, counter)) return !lengths.endsWith(counted, array);
      if (node.kind === 'call' && this.hasProofs(node.callee)) return true;
      return isProved(node) || operandsOf(node).some(needsProof);
    };
    const replaced = this.replacedBy(counted);
    const canForecast = (value: Expression): boolean => {
      const { fails, stores } = effects.of([{ kind: 'evaluate', value }]);
      return (
        !someExpression(value, (node) => node.kind === 'variable' && own.has(node.variable)) &&
        !effects.isRooted.inExpression(value) &&
        !(fails || stores) &&
        sizeOfExpression(value) <= LARGEST_VALUE
      );
    };
    const canLead = (value: Expression): boolean => {
      const step: Statement = { kind: 'evaluate', value: cloneExpression(value) };
      if (replaced) replaceIn([step], (node) => isAccess(node, replaced, counter) && constant(1));
      return canForecast(value) && !interfere(effects.of([step]), pass);
    };
    const varies = (value: Expression): boolean =>
      someExpression(value, (node) => isRead(node, counter));
    const breaks = someStatement(
      loop.body,
      (one) => one.kind === 'break' && one.label === loop.label,
    );
    if (breaks || effects.of([loop]).leaves || !canLead(limit)) return found;

    const known = new Map<Variable, Expression>();
    const resolved = (value: Expression): Expression => substitute(cloneExpression(value), known);
    const planFor = (offer: Offer, condition: Expression, isCertain: boolean): Plan | undefined => {
      const values = offer.values.map(resolved);
      const [point, ...parameters] = values;
      if (!parameters.every(canLead) || parameters.some(varies)) return undefined;
      if (isCertain && canLead(point) && !(mayStop && values.some(needsProof)))
        return { ...offer, values };
      const mayHit = varies(point) && canForecast(point) && canForecast(condition);
      const forecast =
        mayHit && this.forecastOf(counted, lengths, point, cloneExpression(condition));
      return forecast
        ? { ...offer, values, cached: { forecast, point: offer.values[0] } }
        : undefined;
    };
    const search = (block: readonly Statement[], entered: Expression): void => {
      let reached = entered;
      for (const statement of block) {
        const offer = this.isOffered(statement) && offerAt(statement.value, this.offers);
        if (offer) {
          const plan = planFor(offer, reached, block === loop.body && !pass.leaves);
          if (plan) found.set(statement, plan);
        } else if (statement.kind === 'declare' && statement.value && !statement.variable.mutable) {
          const value = resolved(statement.value);
          if (canForecast(value)) known.set(statement.variable, value);
        } else if (statement.kind === 'if') {
          const test = resolved(statement.condition);
          const [yes, no] = [test, not(test)].map((side) => operation('&&', reached, side));
          search(statement.then, yes);
          search(statement.otherwise, no);
          if (statement.then.at(-1)?.kind === 'continue' && completes(statement.otherwise))
            reached = no;
          else if (pass.leaves && effects.of([statement]).leaves) return;
        }
      }
    };
    search(loop.body, constant(true));
    return found;
  }

  /** Gives what goes before the loop. */
  private batch(func: Func, counted: Counted, statement: Calling, plan: Plan): Statement[] {
    const { loop } = counted;
    const { value: call, line } = statement;
    const [point, ...parameters] = plan.values;
    const ahead = new Lookahead(counted, BATCH);
    const made = ahead.newBatch(shortName(call.callee));
    const batch = made.variable;
    const doc = 'Gathers the points of the next passes of a loop.';
    const title = { name: `${func.name}_points`, doc };
    const type = batch.type as ArrayType;
    const solve = (length: Expression): Call => ({
      kind: 'call',
      type: UNDEFINED,
      callee: standInFor(plan.routine, type, parameters.length, call.callee.origin),
      args: [{ kind: 'view', type, array: read(batch), length }, ...parameters],
    });
    const variable = { ...resultVariable(call), storage: undefined, mutable: true };
    const [before, steps]: Statement[][] = [[made], []];
    if (plan.cached) {
      const cache = new Cache(ahead, batch);
      const gather = cache.callToGather(func, title, plan.cached.forecast);
      before.push(...cache.made);
      steps.push(
        { kind: 'declare', variable, value: constant(NaN), line },
        { ...cache.lookUp(gather, solve, plan.cached.point, variable), line },
      );
    } else {
      const gather = ahead.callToFill(func, title, [], new Map([[batch, point]]));
      const held = conditional(NUMBER, hasVectors(), ahead.held(batch), constant(0));
      steps.push(ahead.whenDue([gather, solve(ahead.count())]), {
        kind: 'declare',
        variable,
        value: held,
        line,
      });
    }
    const isLeft = operation('||', not(hasVectors()), operation('isNaN', read(variable)));
    steps.push(
      { ...when(isLeft, [{ kind: 'assign', variable, value: call, line }]), line },
      { ...statement, value: inPlaceOf(call, read(variable)) },
    );
    const visit = (block: Statement[]): Statement[] =>
      block.flatMap((one) => (one === statement ? steps : (rewriteBlocks(one, visit), [one])));
    loop.body = visit(loop.body);
    return before;
  }
}
