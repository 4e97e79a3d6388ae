/**
 * Finds the functions that call each other. Those of a cycle count their depth in a parameter, share
 * one answer to every question about what they do, and are never inlined.
 */
import type { Func } from '../nodes.js';
import { calleesOf, reachableFunctions } from '../walk.js';

/** Gives each function its `cycle`, or takes away one that no longer exists. */
export function markCycles(functions: readonly Func[]): void {
  const reached = new Map<Func, Func[]>();
  const reachOf = (func: Func): Func[] => {
    const found = reached.get(func) ?? reachableFunctions(calleesOf(func));
    reached.set(func, found);
    return found;
  };
  for (const func of functions) func.cycle &&= undefined;
  for (const head of functions.filter(({ isReentered }) => isReentered)) {
    if (head.cycle) continue;
    const cycle = reachOf(head).filter((func) => reachOf(func).includes(head));
    for (const member of cycle) member.cycle = cycle;
    head.isReentered = cycle.length > 0;
  }
}
