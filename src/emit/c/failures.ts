/** A `throw` is a status that is returned, or carried to the handler of a `try`. */
import type { Code } from './code.js';
import type { Frame } from './frame.js';
import { guarded, plain, type Line } from './lines.js';

export function failWith(frame: Frame, status: string): Line[] {
  const { handler } = frame;
  if (handler === undefined) return plain(`return sc_fail(${status});`);
  handler.isUsed = true;
  return plain(`${handler.status} = ${status};`, `goto ${handler.name};`);
}

export function failIf(frame: Frame, test: string, status: string): Line[] {
  return guarded(test, failWith(frame, status));
}

export function attempt(frame: Frame, call: Code): Line[] {
  const { handler } = frame;
  if (handler === undefined) return plain(`SC_TRY(${call.text});`);
  handler.isUsed = true;
  return [
    ...plain(`${handler.status} = ${call.text};`),
    ...guarded(`${handler.status} != SC_OK`, plain(`goto ${handler.name};`)),
  ];
}
