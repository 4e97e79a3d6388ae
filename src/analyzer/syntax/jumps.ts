/** `break` and `continue`, and the places where they land. */
import { ts } from '../source/typescript.js';
import type { Flow, Frame, Target } from '../state/frame.js';
import { apart, append, mergeFlows } from '../values/branching.js';

export function makeTarget(name: string, jump: Target['jump'], takes: readonly string[]): Target {
  return { label: { name }, jump, takes, arrivals: [] };
}

export function withTargets<T>(frame: Frame, targets: readonly Target[], analyse: () => T): T {
  const depth = frame.targets.length;
  frame.targets.push(...targets);
  try {
    return analyse();
  } finally {
    frame.targets.length = depth;
  }
}

export function jumpTo(frame: Frame, target: Target): void {
  frame.emit({ kind: target.jump, label: target.label });
  target.arrivals.push(frame.flow as Flow);
  frame.flow = undefined;
}

export function executeJump(frame: Frame, node: ts.BreakOrContinueStatement): void {
  const words = `${ts.isBreakStatement(node) ? 'break' : 'continue'}${node.label ? ` ${node.label.text}` : ''}`;
  jumpTo(frame, frame.targets.findLast((target) => target.takes.includes(words)) as Target);
}

/** The source's ways of writing one jump, for a statement with these labels. */
export function spellings(jump: string, labels: readonly string[]): string[] {
  return [jump, ...labels.map((label) => `${jump} ${label}`)];
}

/** Analyses code that the given jumps leave. */
export function exitable(
  frame: Frame,
  name: string,
  takes: readonly string[],
  analyse: (exit: Target) => void,
): void {
  const exit = makeTarget(name, 'break', takes);
  const { block, flow } = withTargets(frame, [exit], () => apart(frame, () => analyse(exit)));
  if (exit.arrivals.length > 0) frame.emit({ kind: 'block', label: exit.label, body: block });
  else append(frame, block);
  mergeFlows(frame, [flow, ...exit.arrivals]);
}

export function executeAll(frame: Frame, statements: readonly ts.Statement[]): void {
  for (const statement of statements) if (frame.flow) frame.execute(statement);
}
