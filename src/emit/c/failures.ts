/** A `throw` is a status that is returned, or carried to the handler of a `try`. */
import { cIdentifier } from '../../interface/index.js';
import type { Frame, Target } from './frame.js';
import { OK, helper } from './runtime.js';
import * as c from './syntax/index.js';

export function goTo({ labels }: Frame, target: Target): c.Statement {
  target.label ??= labels.claim(cIdentifier(target.wanted));
  return { kind: 'goto', label: target.label };
}

export function labelOf({ label }: Target): c.Statement[] {
  return label ? [{ kind: 'label', label }] : [];
}

export function failWith(frame: Frame, status: c.Expression): c.Statement[] {
  const { handler } = frame;
  if (handler === undefined) return [c.returned(helper('sc_fail', status))];
  return [c.assigned(handler.status, status), goTo(frame, handler)];
}

/** A check that the source does not spell out. */
export function failIf(frame: Frame, test: c.Expression, status: c.Expression): c.Statement {
  if (frame.handler) return c.when(test, failWith(frame, status));
  return c.evaluated(helper('SC_FAIL_IF', test, status));
}

export function attempt(frame: Frame, call: c.Expression): c.Statement[] {
  const { handler } = frame;
  if (handler === undefined) return [c.evaluated(helper('SC_TRY', call))];
  return [
    c.assigned(handler.status, call),
    c.when(c.infix(handler.status, '!=', OK), [goTo(frame, handler)]),
  ];
}
