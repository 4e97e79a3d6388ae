/** Checks that stand wherever syntax is read. */
import { ts } from '../source/typescript.js';
import { LIMITS } from '../limits.js';
import { problems } from '../problems.js';
import type { Frame } from './frame.js';
import { ABANDONED } from './signals.js';

const { SyntaxKind: Kind } = ts;

export function refuseAny(frame: Frame, type: ts.Node | undefined): void {
  if (type === undefined || frame.library) return;
  if (type.kind === Kind.AnyKeyword) frame.refuse(problems.any(), type);
  ts.forEachChild(type, (child) => refuseAny(frame, child));
}

/** "delete expression", from the name that TypeScript gives the syntax. */
export function syntaxName(node: ts.Node): string {
  const words = Kind[node.kind].replace(/(?<=.)[A-Z]/g, ' $&').toLowerCase();
  return `${/^[aeiou]/.test(words) ? 'an' : 'a'} ${words}`;
}

export function spendStep(frame: Frame): void {
  const { evaluation } = frame;
  if (evaluation === undefined || --evaluation.steps >= 0) return;
  if (evaluation.reads) throw ABANDONED;
  const message = `module-level code takes more than ${LIMITS.moduleSteps} steps`;
  frame.refuse(
    problems.limit(message, 'Do the work in an exported function, or paste in its result.'),
  );
}
