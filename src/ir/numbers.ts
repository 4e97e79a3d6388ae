/** What an expression alone shows of its number. */
import type { Expression } from './nodes.js';
import { SAFE } from './ranges/range.js';

export function isNumber({ type }: Expression): boolean {
  return type.kind === 'number' || (type.kind === 'constant' && typeof type.value === 'number');
}

/** Whether it is a whole constant that sums keep exact, or the ranges have proved it whole. */
export function isWhole(node: Expression): boolean {
  if (node.kind !== 'constant') return 'whole' in node && node.whole !== undefined;
  return Number.isInteger(node.value) && Math.abs(node.value as number) <= SAFE.max;
}
