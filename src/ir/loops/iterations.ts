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
import { someExpression } from '../walk.js';
import { Lookahead, mayBeLong } from './ahead.js';
import { interfere, type EffectFinder } from './effects.js';
import { offerAt, type Offer, type Offers } from './offers.js';
import { isProved } from './preparation.js';
import { standInFor } from './routines.js';
import { Lengths, countedAt, isAccess, isRead, replaceIn, type Counted } from './shapes.js';

/** The routine prepares its parameters for each batch. */
const BATCH = 256;

/** Each takes a batch on the stack. */
const MOST_CALLS = 4;

/** Of an argument, once it is written without the variables of its pass. */
const LARGEST_VALUE = 200;

type Calling = Statement & { kind: 'declare' | 'assign'; value: Call };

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
        return [...calls.map((one) => this.batch(func, counted, ...one)), statement];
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

  /** The calls that every pass makes, each with values that can be worked out before the pass. */
  private callsIn(counted: Counted, lengths: Lengths): Map<Calling, Offer> {
    const { effects } = this;
    const { loop, counter, limit } = counted;
    const found = new Map<Calling, Offer>();
    if (!loop.body.some((one) => this.isOffered(one))) return found;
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
    const canLead = (value: Expression): boolean => {
      const step: Statement = { kind: 'evaluate', value: cloneExpression(value) };
      if (replaced) replaceIn([step], (node) => isAccess(node, replaced, counter) && constant(1));
      const does = effects.of([step]);
      return (
        !someExpression(value, (node) => node.kind === 'variable' && own.has(node.variable)) &&
        !effects.isRooted.inExpression(value) &&
        !(does.fails || does.stores || interfere(does, pass)) &&
        sizeOfExpression(value) <= LARGEST_VALUE
      );
    };
    const varies = (value: Expression): boolean =>
      someExpression(value, (node) => isRead(node, counter));
    if (pass.leaves || !canLead(limit)) return found;

    const known = new Map<Variable, Expression>();
    const resolved = (value: Expression): Expression => substitute(cloneExpression(value), known);
    for (const statement of loop.body) {
      const offer = this.isOffered(statement) && offerAt(statement.value, this.offers);
      if (offer) {
        const values = offer.values.map(resolved);
        const isSafe = values.every(canLead) && !(mayStop && values.some(needsProof));
        if (isSafe && !values.slice(1).some(varies)) found.set(statement, { ...offer, values });
      } else if (statement.kind === 'declare' && statement.value && !statement.variable.mutable) {
        const value = resolved(statement.value);
        if (canLead(value)) known.set(statement.variable, value);
      }
    }
    return found;
  }

  /** Gives what goes before the loop. */
  private batch(func: Func, counted: Counted, statement: Calling, offer: Offer): Statement {
    const { loop } = counted;
    const { value: call, line } = statement;
    const [point, ...parameters] = offer.values;
    const ahead = new Lookahead(counted, BATCH);
    const made = ahead.newBatch(shortName(call.callee));
    const batch = made.variable;
    const doc = 'Gathers the points of the next passes of a loop.';
    const gather = ahead.callToFill(
      func,
      { name: `${func.name}_points`, doc },
      [],
      new Map([[batch, point]]),
    );
    const type = batch.type as ArrayType;
    const solve: Call = {
      kind: 'call',
      type: UNDEFINED,
      callee: standInFor(offer.routine, type, parameters.length, call.callee.origin),
      args: [{ kind: 'view', type, array: read(batch), length: ahead.count() }, ...parameters],
    };
    const variable = { ...resultVariable(call), storage: undefined, mutable: true };
    const held = conditional(NUMBER, hasVectors(), ahead.held(batch), constant(0));
    const isLeft = operation('||', not(hasVectors()), operation('isNaN', read(variable)));
    loop.body = loop.body.flatMap((one): Statement[] => {
      if (one !== statement) return [one];
      return [
        ahead.whenDue([gather, solve]),
        { kind: 'declare', variable, value: held, line },
        { ...when(isLeft, [{ kind: 'assign', variable, value: call, line }]), line },
        { ...statement, value: inPlaceOf(call, read(variable)) },
      ];
    });
    return made;
  }
}
