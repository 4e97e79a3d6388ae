/**
 * Asks for a function that passes structs to be inlined where that copies no code to speak of: a C
 * compiler would inline it too, but too late to keep the structs out of memory. It also marks the
 * functions that a loop must inline to vectorise, and those whose inlining would cost stack.
 */
import { eachExpression, hasStorage, someStatement } from '../../ir/index.js';
import type { Expression, Func } from '../../ir/index.js';
import { STATIC } from './definitions.js';
import * as c from './syntax/index.js';
import type { Unit } from './unit.js';

/** Expressions in a function that is no larger than the code that passes its structs. */
const SMALL = 24;

function passesStructs({ parameters, result }: Func): boolean {
  return [result, ...parameters].some(
    ({ type }) =>
      hasStorage(type) && (type.kind === 'union' || (type.kind === 'record' && !type.byReference)),
  );
}

const WEIGHTS: Partial<Record<Expression['kind'], number>> = { call: 4, operation: 3, field: 0 };

/** With the functions that are inlined into it. */
function sizeOf({ body }: Func, inlined: ReadonlyMap<Func, number>): number {
  let size = 0;
  eachExpression(body, (node) => {
    size +=
      (node.kind === 'call' ? inlined.get(node.callee) : undefined) ?? WEIGHTS[node.kind] ?? 0.5;
  });
  return size;
}

const iterates = ({ body }: Func): boolean => someStatement(body, ({ kind }) => kind === 'loop');

/**
 * The kernels that iterate inside an iteration of the library. Inlined, their variables would stay
 * on the stack through that iteration's other calls.
 */
function innerIterations(functions: Iterable<Func>): Set<Func> {
  const inner = new Set<Func>();
  for (const { body, origin } of functions) {
    for (const statement of origin.library ? body : []) {
      if (statement.kind !== 'loop') continue;
      eachExpression(statement.body, (node) => {
        if (node.kind === 'call' && node.callee.kernel && iterates(node.callee))
          inner.add(node.callee);
      });
    }
  }
  return inner;
}

/** Gives what puts its mark on a definition. `definitions` are all those of the output. */
export function inliningMarks(
  definitions: readonly c.Definition[],
  { functions, laneCopies, vectorising }: Unit,
): (definition: c.Definition) => c.Definition {
  const calls = new Map<c.Identifier, number>();
  // A small core has no copies for lanes, and calls the originals.
  const originals = new Map(
    definitions.flatMap((one) =>
      one.kind === 'function' && one.copyOf ? [[one.id, one.copyOf]] : [],
    ),
  );
  for (const used of definitions.filter(({ id }) => !originals.has(id)).flatMap(c.referencesOf)) {
    const id = originals.get(used) ?? used;
    calls.set(id, (calls.get(id) ?? 0) + 1);
  }
  const inlined = new Map<Func, number>();
  const marks = new Map<c.Identifier, string>();
  const inner = innerIterations(functions.keys());
  for (const [func, id] of functions) {
    if (func.cycle) continue;
    const size = sizeOf(func, inlined);
    if (passesStructs(func) && (calls.get(id) === 1 || size <= SMALL)) {
      inlined.set(func, size);
      marks.set(id, 'SC_INLINE');
    } else if (vectorising.called.has(func) && !marks.has(id)) marks.set(id, 'SC_IN_LOOP');
    else if (inner.has(func) && calls.get(id) === 1) marks.set(id, 'SC_APART');
  }
  for (const [func, id] of laneCopies)
    marks.set(id, inlined.has(func) ? 'SC_INLINE' : 'SC_IN_LOOP');
  return (definition) => {
    const mark = marks.get(definition.id);
    const isMarked = mark && definition.kind === 'function' && definition.linkage === STATIC;
    return isMarked ? { ...definition, linkage: c.fixed(mark) } : definition;
  };
}
