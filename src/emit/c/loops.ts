/** Loops, labelled blocks, and the jumps out of them. */
import { eachExpression, eachStatement } from '../../ir/index.js';
import type { Label, Loop, Statement, Variable } from '../../ir/index.js';
import { condition } from './conditions.js';
import { goTo, labelOf } from './failures.js';
import type { Exits, Frame } from './frame.js';
import { compact } from './moving.js';
import { BYTES, levelOf } from './runtime.js';
import { writeBlock, writeStatement } from './statements.js';
import * as c from './syntax/index.js';

export function jump(frame: Frame, kind: 'break' | 'continue', label: Label): c.Statement {
  const exits = frame.exits.get(label);
  const target = kind === 'break' ? exits?.end : exits?.next;
  if (target === undefined) throw new TypeError(`a ${kind} is outside its loop`);
  const isPlain = label === frame.innermostLoop && (kind === 'break' || exits?.continues);
  return isPlain ? { kind } : goTo(target);
}

export function labelledBlock(frame: Frame, label: Label, body: readonly Statement[]): c.Block {
  const end = frame.target(`${label.name}_end`);
  frame.exits.set(label, { end });
  return [c.block(writeBlock(frame, body)), ...labelOf(end)];
}

/** How often each variable is read or assigned. */
export function countUses(block: readonly Statement[]): Map<Variable, number> {
  const uses = new Map<Variable, number>();
  const count = (variable: Variable): unknown => uses.set(variable, (uses.get(variable) ?? 0) + 1);
  eachExpression(block, (node) => node.kind === 'variable' && count(node.variable));
  eachStatement(block, (statement) => statement.kind === 'assign' && count(statement.variable));
  return uses;
}

function startOfPass(frame: Frame, { memory }: Loop, mark: c.Name): c.Statement {
  return typeof memory === 'object'
    ? compact(frame, memory, mark)
    : c.assigned(levelOf(frame.workspace), mark);
}

/** `counter` declares a variable that only the loop uses. */
export function writeLoop(frame: Frame, loop: Loop, counter?: Statement): c.Block {
  const { unit } = frame;
  const { label, update, memory } = loop;
  const takesMemory = memory !== undefined && memory !== 'accumulate';
  const level = takesMemory ? frame.local('before_loop', c.constant(BYTES)) : undefined;
  const continues = update.every((step) => step.kind === 'assign') && !unit.fails.inBlock(update);
  const next = frame.target(`${label.name}_next`);
  const exits: Exits = { end: frame.target(`${label.name}_end`), next, continues };
  frame.exits.set(label, exits);
  const outer = frame.innermostLoop;
  frame.innermostLoop = label;
  const written = frame.inScope((): c.Statement => {
    const [start] = counter ? writeStatement(frame, counter) : [];
    const test = condition(frame, loop.condition);
    const first = level ? [startOfPass(frame, loop, level)] : [];
    const body = writeBlock(frame, loop.body);
    const steps = writeBlock(frame, update);
    const isSplit = next.isUsed || !continues;
    return {
      kind: 'loop',
      mark: unit.vectorising.independent.has(loop) ? c.fixed('SC_INDEPENDENT') : undefined,
      start,
      test,
      steps: continues ? steps : [],
      body: [
        ...first,
        ...(isSplit ? [c.block(body)] : body),
        ...labelOf(next),
        ...(continues ? [] : steps),
      ],
    };
  });
  frame.innermostLoop = outer;
  return [
    ...(level ? [c.declared(level, levelOf(frame.workspace))] : []),
    written,
    ...labelOf(exits.end),
  ];
}
