/** `finally`: each way out of the `try` runs its own copy of the block, then goes on its way. */
import type { ts } from '../source/typescript.js';
import { returnValue } from '../calls/invocation.js';
import type { Frame, Target } from '../state/frame.js';
import { Thrown, noteThrow } from '../values/failures.js';
import { assign, makeVariable, valueOf } from '../values/variables.js';
import { exitable, jumpTo } from './jumps.js';
import { executeTryCatch, guard } from './try.js';

/** Runs the `try` and its `catch`, and `finish` before any failure is passed on. */
function attempt(frame: Frame, node: ts.TryStatement, finish: () => void): void {
  const run = (): void => executeTryCatch(frame, node);
  if (!frame.evaluation) {
    return guard(frame, node, run, (_, throws) => {
      finish();
      if (frame.flow === undefined) return;
      for (const [failure, thrownClass] of throws) noteThrow(frame, failure, thrownClass);
      frame.emit({ kind: 'rethrow' });
      frame.flow = undefined;
    });
  }
  try {
    run();
  } catch (signal) {
    if (!(signal instanceof Thrown) || signal.error === undefined) throw signal;
    frame.flow = new Map();
    finish();
    if (frame.flow) throw signal;
  }
}

export function executeTry(frame: Frame, node: ts.TryStatement): void {
  const { finallyBlock } = node;
  if (finallyBlock === undefined) return executeTryCatch(frame, node);
  const [outer, { deferReturn }] = [[...frame.targets], frame];
  const result = makeVariable(frame, 'result', frame.placeKey(' result'), undefined);
  /** Jumps in the block itself take no detour. */
  const finish = (copy: string, goOn?: () => void): void => {
    if (frame.flow === undefined) return;
    const [detours, deferring] = [frame.targets.splice(outer.length), frame.deferReturn];
    frame.deferReturn = deferReturn;
    try {
      frame.inCopy(copy, () => frame.execute(finallyBlock));
      if (frame.flow) goOn?.();
    } finally {
      frame.targets.push(...detours);
      frame.deferReturn = deferring;
    }
  };
  const detour = (index: number, inside: () => void): void => {
    if (index === outer.length) return inside();
    exitable(frame, 'leave', outer[index].takes, () => detour(index + 1, inside));
    finish(`jump ${index}`, () => jumpTo(frame, outer[index]));
  };
  const protect = (returning: Target, end: Target): void => {
    frame.deferReturn = (value) => {
      assign(frame, result, value);
      jumpTo(frame, returning);
    };
    try {
      attempt(frame, node, () => finish('failed'));
    } finally {
      frame.deferReturn = deferReturn;
    }
    finish('ended', () => jumpTo(frame, end));
  };
  exitable(frame, 'finished', [], (end) => {
    exitable(frame, 'returning', [], (returning) => detour(0, () => protect(returning, end)));
    finish('returned', () => returnValue(frame, node, () => valueOf(frame, result)));
  });
}
