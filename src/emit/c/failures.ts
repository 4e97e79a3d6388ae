/** A `throw` is a status that is returned, or carried to the handler of a `try`. */
import type { Frame, Target } from './frame.js';
import { OK, helper } from './runtime.js';
import * as c from './syntax/index.js';

export function goTo(target: Target): c.Statement {
  target.isUsed = true;
  return { kind: 'goto', label: target.name };
}

export function labelOf({ name, isUsed }: Target): c.Statement[] {
  return isUsed ? [{ kind: 'label', label: name }] : [];
}

export function failWith({ handler }: Frame, status: c.Expression): c.Statement[] {
  if (handler === undefined) return [c.returned(helper('sc_fail', status))];
  return [c.assigned(handler.status, status), goTo(handler)];
}

export function failIf(frame: Frame, test: c.Expression, status: c.Expression): c.Statement {
  return c.when(test, failWith(frame, status));
}

export function attempt({ handler }: Frame, call: c.Expression): c.Statement[] {
  if (handler === undefined) return [c.evaluated(helper('SC_TRY', call))];
  return [
    c.assigned(handler.status, call),
    c.when(c.infix(handler.status, '!=', OK), [goTo(handler)]),
  ];
}
