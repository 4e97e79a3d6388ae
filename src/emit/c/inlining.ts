/**
 * Asks for a function that passes structs to be inlined where that copies no code to speak of. A C
 * compiler would inline it too, but too late to keep the structs out of memory.
 */
import { eachExpression, hasStorage, type Func } from '../../ir/index.js';
import { mentionsIn, type Definition } from './definitions.js';
import { textOf } from './lines.js';

/** Expressions in a function that is no larger than the code that passes its structs. */
const SMALL = 24;

function passesStructs({ parameters, result }: Func): boolean {
  return [result, ...parameters].some(
    ({ type }) =>
      hasStorage(type) && (type.kind === 'union' || (type.kind === 'record' && !type.byReference)),
  );
}

function isSmall({ body }: Func): boolean {
  let size = 0;
  eachExpression(
    body,
    (node) =>
      (size +=
        node.kind === 'call' ? 4 : node.kind === 'operation' ? 3 : node.kind === 'field' ? 0 : 0.5),
  );
  return size <= SMALL;
}

/** `code` is the rest of the file, and `names` gives each function's definition. */
export function withInlining(
  definitions: readonly Definition[],
  code: string,
  names: ReadonlyMap<Func, string>,
): Definition[] {
  const mentions = new Map<string, number>();
  for (const name of [code, ...definitions.map(({ lines }) => textOf(lines))].flatMap(mentionsIn)) {
    mentions.set(name, (mentions.get(name) ?? 0) + 1);
  }
  const functions = new Map([...names].map(([func, name]) => [name, func]));
  return definitions.map((definition) => {
    const func = functions.get(definition.name);
    const isCalledOnce = mentions.get(definition.name) === 2;
    if (!func || !passesStructs(func) || !(isCalledOnce || isSmall(func))) return definition;
    const lines = definition.lines.map((line) => ({
      ...line,
      text: line.text.replace(/^static /, 'SC_INLINE '),
    }));
    return { ...definition, lines };
  });
}
