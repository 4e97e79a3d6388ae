/** Loops, labelled blocks, and the jumps out of them. */
import { eachExpression, eachStatement, someExpression, someStatement } from '../../ir/index.js';
import type { Label, Loop, Statement, Variable } from '../../ir/index.js';
import { condition } from './conditions.js';
import { goTo, labelOf } from './failures.js';
import type { Frame, Target } from './frame.js';
import { compact } from './moving.js';
import { BYTES, levelOf } from './runtime.js';
import { writeBlock, writeStatement } from './statements.js';
import * as c from './syntax/index.js';

export function jump(frame: Frame, kind: 'break' | 'continue', label: Label): c.Statement {
  const exits = frame.exits.get(label);
  const target = kind === 'break' ? exits?.end : exits?.next;
  if (target === undefined) throw new TypeError(`a ${kind} is outside its loop`);
  const isPlain = label === frame.innermostLoop && (kind === 'break' || exits?.continues);
  return isPlain ? { kind } : goTo(frame, target);
}

export function labelledBlock(frame: Frame, label: Label, body: readonly Statement[]): c.Block {
  const end: Target = { wanted: `${label.name}_end` };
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

function startOfPass(frame: Frame, { memory }: Loop, mark: c.Name): c.Block {
  return typeof memory === 'object'
    ? compact(frame, memory, mark)
    : [c.assigned(levelOf(frame.workspace), mark)];
}

/** The counter of a loop that MISRA lets be a `for`: one integer, which the test reads and only the step changes. */
export function counterOf({ unit }: Frame, loop: Loop): Variable | undefined {
  const { condition: test, body, update } = loop;
  const [step] = update;
  if (update.length !== 1 || step.kind !== 'assign' || unit.fails.inBlock(update)) return undefined;
  const { variable } = step;
  const isCounter =
    variable.type.kind === 'number' &&
    (variable.storage ?? 'double') !== 'double' &&
    !testsDouble(loop) &&
    someExpression(test, (node) => node.kind === 'variable' && node.variable === variable) &&
    !someStatement(body, (inner) => inner.kind === 'assign' && inner.variable === variable);
  return isCounter ? variable : undefined;
}

/** Whether the test reads a double that the loop assigns. MISRA wants no such thing in a loop's head. */
function testsDouble({ condition: test, body, update }: Loop): boolean {
  return someStatement([...body, ...update], (statement) => {
    const variable = statement.kind === 'assign' ? statement.variable : undefined;
    const isDouble =
      variable?.type.kind === 'number' && (variable.storage ?? 'double') === 'double';
    return (
      isDouble &&
      someExpression(test, (node) => node.kind === 'variable' && node.variable === variable)
    );
  });
}

/** `counter` declares a variable that only the loop uses. */
export function writeLoop(frame: Frame, loop: Loop, counter?: Statement): c.Block {
  const { label, update, memory } = loop;
  const takesMemory = memory !== undefined && memory !== 'accumulate';
  const level = takesMemory ? frame.temporary('before_loop', c.constant(BYTES)) : undefined;
  const continues = update.length === 0 || counterOf(frame, loop) !== undefined;
  const [end, next] = ['end', 'next'].map((place): Target => ({
    wanted: `${label.name}_${place}`,
  }));
  frame.exits.set(label, { end, next, continues });
  const outer = frame.innermostLoop;
  frame.innermostLoop = label;
  const [start] = counter ? writeStatement(frame, counter) : [];
  const test = condition(frame, loop.condition);
  const first = level ? startOfPass(frame, loop, level) : [];
  const body = writeBlock(frame, loop.body);
  const steps = writeBlock(frame, update);
  frame.innermostLoop = outer;
  const leaves = testsDouble(loop)
    ? [c.when(condition(frame, loop.condition, true), [{ kind: 'break' }])]
    : [];
  const written: c.Statement = {
    kind: 'loop',
    mark:
      leaves.length === 0 && frame.unit.vectorising.independent.has(loop)
        ? c.fixed('SC_INDEPENDENT')
        : undefined,
    start,
    test: leaves.length > 0 ? c.truth(true) : test,
    steps: continues ? steps : [],
    // C++ lets no goto pass a declaration, so the label follows a block.
    body: [
      ...leaves,
      ...first,
      ...(next.label ? [c.block(body), ...labelOf(next)] : body),
      ...(continues ? [] : steps),
    ],
  };
  return [
    ...(level ? [c.declared(level, levelOf(frame.workspace))] : []),
    written,
    ...labelOf(end),
  ];
}
