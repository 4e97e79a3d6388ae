/**
 * Asks for a function that passes structs to be inlined where that copies no code to speak of: a C
 * compiler would inline it too, but too late to keep the structs out of memory. It also marks the
 * functions that a loop must inline to vectorise.
 */
import { eachExpression, hasStorage, type Expression, type Func } from '../../ir/index.js';
import { mentionsIn, type Definition } from './definitions.js';
import { textOf } from './lines.js';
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

/** `code` is the rest of the file. */
export function withInlining(
  definitions: readonly Definition[],
  code: string,
  { functionNames, vectorising }: Unit,
): Definition[] {
  const mentions = new Map<string, number>();
  for (const name of [code, ...definitions.map(({ lines }) => textOf(lines))].flatMap(mentionsIn)) {
    mentions.set(name, (mentions.get(name) ?? 0) + 1);
  }
  const inlined = new Map<Func, number>();
  const marks = new Map<string, string>();
  for (const [func, name] of functionNames) {
    const isCalledOnce = mentions.get(name) === 2;
    const size = sizeOf(func, inlined);
    if (passesStructs(func) && (isCalledOnce || size <= SMALL)) {
      inlined.set(func, size);
      marks.set(name, 'SC_INLINE');
    } else if (vectorising.called.has(func) && !marks.has(name)) marks.set(name, 'SC_IN_LOOP');
  }
  return definitions.map((definition) => {
    const mark = marks.get(definition.name);
    if (mark === undefined) return definition;
    return {
      ...definition,
      lines: definition.lines.map((line) => ({
        ...line,
        text: line.text.replace(/^static\b/, mark),
      })),
    };
  });
}
