/** Loops, labelled blocks, and the jumps out of them. */
import {
  eachExpression,
  eachStatement,
  type Label,
  type Loop,
  type Statement,
  type Variable,
} from '../../ir/index.js';
import { condition } from './conditions.js';
import type { Exits, Frame, Target } from './frame.js';
import { braced, plain, textOf, type Line } from './lines.js';
import { compact } from './moving.js';
import { writeBlock, writeStatement } from './statements.js';

export function labelOf({ name, isUsed }: Target): Line[] {
  return isUsed ? plain(`${name}:;`) : [];
}

export function jump(frame: Frame, kind: 'break' | 'continue', label: Label): Line[] {
  const exits = frame.exits.get(label);
  const target = kind === 'break' ? exits?.end : exits?.next;
  if (target === undefined) throw new TypeError(`a ${kind} is outside its loop`);
  if (label === frame.innermostLoop && (kind === 'break' || exits?.continues))
    return plain(`${kind};`);
  target.isUsed = true;
  return plain(`goto ${target.name};`);
}

export function labelledBlock(frame: Frame, label: Label, body: readonly Statement[]): Line[] {
  const end = frame.target(`${label.name}_end`);
  frame.exits.set(label, { end });
  return [...braced('', writeBlock(frame, body)), ...labelOf(end)];
}

/** How often each variable is read or assigned. */
export function countUses(block: readonly Statement[]): Map<Variable, number> {
  const uses = new Map<Variable, number>();
  const count = (variable: Variable): unknown => uses.set(variable, (uses.get(variable) ?? 0) + 1);
  eachExpression(block, (node) => node.kind === 'variable' && count(node.variable));
  eachStatement(block, (statement) => statement.kind === 'assign' && count(statement.variable));
  return uses;
}

function startOfPass(frame: Frame, { memory }: Loop, mark: string): Line[] {
  return typeof memory === 'object'
    ? compact(frame, memory, mark)
    : plain(`workspace->next = ${mark};`);
}

/** `counter` declares a variable that only the loop uses. */
export function writeLoop(frame: Frame, loop: Loop, counter?: Statement): Line[] {
  const { label, update, memory } = loop;
  const mark = memory && memory !== 'accumulate' ? frame.local('before_loop') : undefined;
  const continues =
    update.every((step) => step.kind === 'assign') && !frame.unit.fails.inBlock(update);
  const next = frame.target(`${label.name}_next`);
  const exits: Exits = { end: frame.target(`${label.name}_end`), next, continues };
  frame.exits.set(label, exits);
  const outer = frame.innermostLoop;
  frame.innermostLoop = label;
  const lines = frame.inScope(() => {
    const start = counter ? textOf(writeStatement(frame, counter)) : ';';
    const test = condition(frame, loop.condition).text;
    const first = mark ? startOfPass(frame, loop, mark) : [];
    const body = writeBlock(frame, loop.body);
    const steps = writeBlock(frame, update);
    const stepText = continues ? steps.map((step) => step.text.replace(/;$/, '')).join(', ') : '';
    const head = counter || stepText ? `for (${start} ${test}; ${stepText})` : `while (${test})`;
    const isSplit = next.isUsed || !continues;
    return braced(head, [
      ...first,
      ...(isSplit ? braced('', body) : body),
      ...labelOf(next),
      ...(continues ? [] : steps),
    ]);
  });
  frame.innermostLoop = outer;
  return [
    ...(mark ? plain(`unsigned char *const ${mark} = workspace->next;`) : []),
    ...(frame.unit.vectorising.independent.has(loop) ? plain('SC_INDEPENDENT') : []),
    ...lines,
    ...labelOf(exits.end),
  ];
}
