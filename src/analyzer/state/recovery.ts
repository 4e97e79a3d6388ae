/**
 * Going on after a diagnostic, and after code that never ends. What depends on refused code throws
 * the same diagnostic again, and its function is marked, so that no later stage takes it.
 */
import { ts } from '../source/typescript.js';
import { relocate } from '../diagnostics.js';
import { declaredBy } from '../source/scopes.js';
import type { Frame } from './frame.js';
import { DIVERGED, Refusal } from './signals.js';

/** Records any diagnostic and goes on, so that one run finds all the problems that do not follow from it. */
export function recovering(frame: Frame, node: ts.Node, analyse: () => unknown): void {
  try {
    analyse();
  } catch (signal) {
    if (signal === DIVERGED) {
      frame.flow = undefined;
      return;
    }
    const isWhole = node === frame.code;
    // What else the library would refuse in the same call only follows from the first problem.
    const canGoOn = !frame.evaluation && (!frame.library || isWhole);
    if (!canGoOn || !(signal instanceof Refusal) || signal.outermost) throw signal;
    const diagnostic = relocate(signal.diagnostic, frame.callsTo());
    frame.noteRefusal(diagnostic);
    for (const declaration of declaredBy(node))
      frame.bindings.set(declaration, { kind: 'refused', diagnostic });
    if (isWhole || ts.isReturnStatement(node) || ts.isThrowStatement(node)) frame.flow = undefined;
  }
}
