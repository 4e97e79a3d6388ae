/**
 * A cheap term takes hardly longer than the addition that waits for the sum before it. So where a
 * loop only carries one number along, a function takes most of its passes in short runs of a fixed
 * length, whose additions a processor overlaps with the next run's terms.
 */
import { conditional, constant, hasVectors, read, temporary, when } from '../build.js';
import { inPlaceOf } from '../clean/substitute.js';
import { copyOfBlock } from '../inline/clone.js';
import type { Element, Expression, Func, Statement, Variable } from '../nodes.js';
import { NUMBER } from '../types.js';
import { cloneExpression } from '../walk.js';
import { Lookahead, outlined } from './ahead.js';
import {
  countingLoop,
  isRead,
  mentions,
  newCounter,
  replaceIn,
  upTo,
  usesIn,
  wholeOperation,
  type Counted,
} from './shapes.js';
import type { Terms } from './terms.js';

/** The one variable that a body changes, if it only works out numbers and reads that too. */
function totalOf(body: readonly Statement[]): Variable | undefined {
  const [only, ...others] = body.filter(({ kind }) => kind !== 'declare' && kind !== 'comment');
  if (only?.kind !== 'assign' || others.length > 0) return undefined;
  const { variable } = only;
  const isOwn = body.some((one) => one.kind === 'declare' && one.variable === variable);
  return variable.type.kind === 'number' && !isOwn && usesIn(body, variable) > 0
    ? variable
    : undefined;
}

function withoutUnread(block: readonly Statement[]): Statement[] {
  return block.reduceRight<Statement[]>((kept, one) => {
    const isIdle =
      one.kind === 'comment' || (one.kind === 'declare' && !mentions(kept, one.variable));
    return isIdle ? kept : [one, ...kept];
  }, []);
}

export interface Bulk {
  /** They go before the loop. */
  readonly steps: Statement[];
  /** Where the loop then starts. */
  readonly start: Expression;
}

/** Takes as many passes as fill whole batches of `size`, in runs of half a batch. */
export function inBulk(
  caller: Func,
  counted: Counted,
  terms: Terms,
  size: number,
): Bulk | undefined {
  const { loop, counter, start, limit } = counted;
  const { line, origin } = loop;
  const [total, results, run] = [totalOf(terms.body), terms.results(), size / 2];
  const isCount = limit.kind === 'constant' || ('whole' in limit && (limit.whole?.min ?? -1) >= 0);
  if (!total || results.length > 1 || start !== 0 || !isCount) return undefined;
  const [term] = results;
  const ahead = new Lookahead(counted, run);
  const { greatest } = ahead;
  const made = ahead.newBatch(term.variable.name);
  const [first, lane] = [newCounter('first'), newCounter('lane')];
  const end = newCounter('end', false);
  const place = (): Pick<Element, 'array' | 'index' | 'checked'> => ({
    array: read(made.variable),
    index: upTo(lane, run - 1),
    checked: false,
  });
  const eachLane = (pass: readonly Statement[]): Statement[] => {
    const at = { ...counter, mutable: false };
    const value = wholeOperation('+', upTo(first, greatest), upTo(lane, run - 1), greatest);
    const steps = copyOfBlock(pass);
    replaceIn(steps, (node) => isRead(node, counter) && inPlaceOf(node, read(at)));
    const body = withoutUnread([{ kind: 'declare', variable: at, value, line }, ...steps]);
    return copyOfBlock(countingLoop(lane, constant(0), constant(run), body, origin));
  };
  const store = { ...place(), value: read(term.variable), appends: false, line };
  const held = inPlaceOf(term.value, { kind: 'element', type: NUMBER, ...place() });
  const runs = countingLoop(
    first,
    constant(0),
    upTo(end, greatest),
    [
      ...eachLane([...terms.neededAhead(), { kind: 'storeElement', ...store }]),
      ...eachLane(terms.body.map((one) => (one === term ? { ...term, value: held } : one))),
    ],
    origin,
  );
  const next = wholeOperation('+', upTo(first, greatest), constant(run), greatest);
  for (const one of runs)
    if (one.kind === 'loop') one.update = [{ kind: 'assign', variable: first, value: next, line }];

  const before = { ...temporary('before', NUMBER), storage: total.storage };
  const opening: Statement = { kind: 'declare', variable: total, value: read(before), line };
  const body: Statement[] = [opening, made, ...runs, { kind: 'return', value: read(total), line }];
  const { callee, given } = outlined(caller, line ?? caller.origin, {
    name: `${caller.name}_bulk`,
    doc: 'Makes the passes of a loop before `end`, in a form that vectorises.',
    parameters: [],
    result: { type: NUMBER, storage: total.storage },
    body,
  });
  const left = wholeOperation('%', cloneExpression(limit), constant(size), size - 1);
  const whole = wholeOperation('-', cloneExpression(limit), left, greatest);
  const reached = inPlaceOf(whole, conditional(NUMBER, hasVectors(), whole, constant(0)));
  const args = given.map((one) => read(one === before ? total : one));
  const call: Expression = { kind: 'call', type: NUMBER, callee, args };
  const steps: Statement[] = [
    { kind: 'declare', variable: end, value: reached, line },
    { ...when(hasVectors(), [{ kind: 'assign', variable: total, value: call, line }]), line },
  ];
  return { steps, start: upTo(end, greatest) };
}
