/**
 * The line between the user's code and the library's, which no pass may blur. A user's named function
 * stays a function, and so does a kernel. A call of the engine stays one call, unless a loop prepares
 * or fuses it, and the numbers, short lists and module-level arrays that the user passed stay its
 * arguments. The ranges still see them, so the library's copy lacks the checks that they rule out.
 */
import type { Func, Program } from './nodes.js';
import { eachExpression } from './walk.js';

/** Whether it is a call of the engine that the user wrote, and will look for in the output. */
export function crossesBorder(caller: Func, callee: Func): boolean {
  return !caller.origin.library && callee.origin.library && !callee.builtIn;
}

/** The engine's functions that the user's code calls, or that are libstatcoder's entry points. */
export function borderFunctions({ functions, entries }: Program): Set<Func> {
  const found = new Set<Func>();
  for (const { func } of entries.filter((entry) => entry.func.origin.library))
    eachExpression(func.body, (node) => node.kind === 'call' && found.add(node.callee));
  for (const func of functions.filter(({ origin }) => !origin.library)) {
    eachExpression(func.body, (node) => {
      if (node.kind === 'call' && crossesBorder(func, node.callee)) found.add(node.callee);
    });
  }
  return found;
}
