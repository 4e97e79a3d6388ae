/** Finds, for a function of the library that maps an array, the one that gives a single element. */
import { lengthOf, read } from '../build.js';
import { inPlaceOf, isCheap, substitute } from '../clean/substitute.js';
import { copyOfFunction } from '../inline/clone.js';
import { hasReturn } from '../inline/returns.js';
import type { Call, Expression, Func, Statement, Variable } from '../nodes.js';
import { Polynomial } from '../polynomial.js';
import { NUMBER, type Type } from '../types.js';
import { cloneExpression, completes } from '../walk.js';
import type { EffectFinder } from './effects.js';
import { Lengths, fillingOf, isAccess, isRead, mentions, replaceIn } from './shapes.js';

export interface Mapping {
  /** It takes a number where the other took the array. */
  readonly scalar: Func;
  /** Which argument that is. */
  readonly position: number;
  /** The most elements that a result has. */
  readonly capacity: Polynomial;
}

function holdsNumbers(type: Type): boolean {
  return type.kind === 'array' && !type.resizable && type.element.kind === 'number';
}

/** What a call comes to, if its callee is one expression. Its arguments may be worked out twice. */
export function opened(call: Call): Expression {
  const { parameters, body } = call.callee;
  const [only] = body;
  if (only.kind !== 'return') return call;
  const given = new Map(parameters.map((parameter, i) => [parameter, call.args[i]]));
  return substitute(cloneExpression(only.value), given);
}

/** Rewrites a copy of a function's body, in which every way must end by mapping the array. */
class Narrowing {
  capacity = Polynomial.ZERO;
  readonly point: Variable;
  /** The variables that the new body has no value for. */
  readonly lost: Variable[];
  private readonly lengths: Lengths;

  constructor(
    private readonly mappings: Mappings,
    private readonly func: Func,
    private readonly array: Variable,
  ) {
    this.point = { ...array, type: NUMBER };
    this.lost = [array];
    this.lengths = new Lengths(func.body);
  }

  /** The ways out are plain `if`s, so that all that comes before the loop can be prepared once. */
  ofBlock(given: readonly Statement[]): Statement[] | undefined {
    const block = given.filter((one) => one.kind !== 'comment' && !this.namesLength(one));
    const index = block.findIndex((one) => one.kind === 'allocate' || hasReturn([one]));
    // With no elements there would be no call left to fail.
    if (this.mappings.effects.of(index < 0 ? block : block.slice(0, index)).fails) return undefined;
    if (index < 0) return block;
    const [first, ...rest] = block.slice(index);
    let end: Statement[] | undefined;
    if (first.kind === 'allocate') end = this.ofLoop([first, ...rest]);
    else if (first.kind === 'return') end = this.ofReturn(first);
    else if (first.kind === 'if' && !(completes(first.then) && completes(first.otherwise))) {
      const [then, otherwise, after] = [first.then, first.otherwise, rest].map((part) =>
        this.ofBlock(part),
      );
      end = then && otherwise && after && [{ ...first, then, otherwise }, ...after];
    }
    return end && [...block.slice(0, index), ...end];
  }

  private namesLength(statement: Statement): boolean {
    if (statement.kind !== 'declare' || statement.value?.kind !== 'length') return false;
    if (!isRead(statement.value.array, this.array)) return false;
    this.lost.push(statement.variable);
    return true;
  }

  private ofReturn(statement: Statement & { kind: 'return' }): Statement[] | undefined {
    const { value } = statement;
    const inner = value.kind === 'call' && this.mappings.of(value);
    if (!inner || !isRead(value.args[inner.position], this.array)) return undefined;
    this.capacity = this.capacity.max(inner.capacity);
    const args = value.args.with(inner.position, read(this.point));
    const call: Call = { kind: 'call', type: NUMBER, callee: inner.scalar, args };
    return [{ ...statement, value: args.every(isCheap) ? opened(call) : call }];
  }

  private ofLoop(block: readonly Statement[]): Statement[] | undefined {
    const [made, , , last] = block;
    if (block.length !== 4 || made.kind !== 'allocate' || last.kind !== 'return') return undefined;
    const filling = fillingOf(block, 0, made.variable, this.lengths);
    if (filling?.index !== 1 || !isRead(last.value, made.variable)) return undefined;
    const { loop, counter, stores, limit } = filling;
    const effects = this.mappings.effects.of(loop.body, [made.variable]);
    const isMap =
      made.variable.type === this.func.result.type &&
      this.lengths.areSame(limit, lengthOf(read(this.array))) &&
      stores[0] === loop.body.at(-1) &&
      effects.writes.size === 0 &&
      !effects.leaves;
    if (!isMap || !made.capacity) return undefined;
    this.capacity = this.capacity.max(made.capacity);
    const { value, line } = stores[0];
    const body: Statement[] = [...loop.body.slice(0, -1), { kind: 'return', value, line }];
    replaceIn(
      body,
      (node) => isAccess(node, this.array, counter) && inPlaceOf(node, read(this.point)),
    );
    this.lost.push(counter, made.variable);
    return body;
  }
}

export class Mappings {
  private readonly known = new Map<Func, Mapping | undefined>();

  constructor(readonly effects: EffectFinder) {}

  of({ callee, type, optional }: Call): Mapping | undefined {
    if (optional || type !== callee.result.type || !holdsNumbers(type)) return undefined;
    if (!this.known.has(callee)) this.known.set(callee, this.find(callee));
    return this.known.get(callee);
  }

  private find(func: Func): Mapping | undefined {
    const { origin, cycle, linked, parameters } = func;
    const position = parameters.findIndex(({ type }) => holdsNumbers(type));
    if (!origin.library || cycle || linked || position < 0) return undefined;
    if (parameters.some(({ mutable }) => mutable)) return undefined;
    const copy = copyOfFunction(func);
    const narrowing = new Narrowing(this, copy, copy.parameters[position]);
    const body = narrowing.ofBlock(copy.body);
    if (!body || narrowing.lost.some((variable) => mentions(body, variable))) return undefined;
    const scalar: Func = {
      ...copy,
      parameters: copy.parameters.with(position, narrowing.point),
      result: { type: NUMBER },
      body,
    };
    const { capacity } = narrowing;
    const acts = this.effects.isRooted(scalar) || this.effects.ofCall(scalar).stores;
    return acts ? undefined : { scalar, position, capacity };
  }
}
