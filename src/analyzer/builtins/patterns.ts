/** Regular expressions, which the compiler's own host applies to constant strings. */
import type { ts } from '../source/typescript.js';
import { UNDEFINED, constant, type Expression } from '../../ir/index.js';
import { problems } from '../problems.js';
import { idOf } from '../source/positions.js';
import type { Frame } from '../state/frame.js';
import { BuiltIn, type Behaviour } from '../state/statics.js';
import { eachCase } from '../values/branching.js';
import { typeName } from '../values/kinds.js';
import { constantString, fromHost } from '../values/text.js';
import { builtInFunction } from './math.js';

function compiled(frame: Frame, source: string, flags: string): RegExp {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    return frame.refuse(problems.alwaysFails((error as Error).message));
  }
}

function patternValue(frame: Frame, source: string, flags: string): Expression {
  const pattern = compiled(frame, source, flags);
  const method = (name: 'test' | 'exec'): Expression =>
    builtInFunction(`RegExp.prototype.${name}`, (caller, { values: [subject = UNDEFINED] }) =>
      eachCase(caller, subject, (member) => {
        // Such a one remembers where it stopped.
        if (pattern.global || pattern.sticky)
          caller.refuse(
            problems.unsupported(`${name}() on a regular expression with the flag g or y`),
          );
        return fromHost(
          caller,
          pattern[name](constantString(caller, member, 'a regular expression')),
        );
      }),
    );
  const members = new Map([
    ['test', method('test')],
    ['exec', method('exec')],
    ['source', constant(pattern.source)],
    ['flags', constant(pattern.flags)],
  ]);
  const behaviour: Behaviour = { pattern, property: (_, name) => members.get(name) };
  return frame.session.intern(`pattern ${idOf(frame.node)} ${String(pattern)}`, () =>
    constant(new BuiltIn('a regular expression', behaviour)),
  );
}

export function makePattern(frame: Frame, { text }: ts.RegularExpressionLiteral): Expression {
  const end = text.lastIndexOf('/');
  return patternValue(frame, text.slice(1, end), text.slice(end + 1));
}

export function makeRegExpBuiltIn(): Expression {
  const call: Behaviour['call'] = (frame, { values, rest }) => {
    if (rest || values.some((value) => typeName(frame, value) !== 'string'))
      frame.refuse(problems.unsupported('RegExp() of anything but strings'));
    const [source = '', flags = ''] = values.map((value) =>
      constantString(frame, value, 'RegExp()'),
    );
    return patternValue(frame, source, flags);
  };
  return constant(new BuiltIn('RegExp', { call, construct: call }));
}
