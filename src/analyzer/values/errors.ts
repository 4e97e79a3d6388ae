/** `throw` as a status. */
import { BUILT_IN_FAILURES, FIRST_PROGRAM_STATUS, type Failure } from '../../interface/index.js';
import { Constant, UNDEFINED, constant, type Expression } from '../../ir/index.js';
import { problems } from '../problems.js';
import type { Frame } from '../state/frame.js';
import { DIVERGED, Refusal } from '../state/signals.js';
import { isSite } from '../state/sites.js';
import { StaticClass, staticOf, type Nature } from '../state/statics.js';
import { eachCase } from './branching.js';
import { libraryValue } from './modules.js';
import { stable } from './ordering.js';
import { getProperty } from './properties.js';
import { makeRecord, natureOf } from './records.js';
import { constantString, partsOf, splitParts, type Insert } from './text.js';

/** A `throw` in code that is run at compile time. It is a diagnostic unless a `catch` takes it. */
export class Thrown extends Refusal {
  constructor(
    frame: Frame,
    message: string,
    readonly error?: Expression,
  ) {
    super(frame.diagnose(problems.alwaysFails(message)));
  }
}

export function errorClass(frame: Frame, name: string): StaticClass | undefined {
  const found = libraryValue(frame, 'prelude/errors.ts', name);
  return found && staticOf(found, StaticClass);
}

/** Notes a failure as the latest that the function can raise. */
export function noteThrow(
  frame: Frame,
  failure: Failure,
  thrownClass: StaticClass | undefined,
): void {
  frame.effects.throws.delete(failure);
  frame.effects.throws.set(failure, thrownClass);
}

function emitThrow(
  frame: Frame,
  failure: Failure,
  inserts: readonly Insert[],
  thrownClass: StaticClass | undefined,
): never {
  const values = inserts.map((insert) => insert.value);
  const formats = inserts.map((insert) => insert.format ?? '');
  frame.emit({ kind: 'throw', failure, values, formats });
  if (failure === BUILT_IN_FAILURES.indexOutOfRange) frame.effects.checks = true;
  else noteThrow(frame, failure, thrownClass);
  throw DIVERGED;
}

/** Ends the path with one of the failures that every program has. */
export function failWith(frame: Frame, failure: Failure): never {
  if (frame.evaluation) throw new Thrown(frame, failure.message);
  emitThrow(frame, failure, [], errorClass(frame, failure.name));
}

function register(frame: Frame, { name, code, message, pieces }: Omit<Failure, 'status'>): Failure {
  const described = { name, code, message, pieces };
  const { failures } = frame.session.round;
  const same = (other: Failure): boolean =>
    name === other.name && code === other.code && message === other.message;
  const key = JSON.stringify(described);
  const failure = Object.values(BUILT_IN_FAILURES).find(same) ??
    failures.get(key) ?? { status: FIRST_PROGRAM_STATUS + failures.size, ...described };
  failures.set(key, failure);
  return failure;
}

/** Ends a path that reads a variable to which nothing has given a value. */
export function failOnEarlyUse(frame: Frame, name: string): never {
  const message = `Cannot access '${name}' before initialization`;
  const failure = register(frame, { name: 'ReferenceError', message, pieces: [message] });
  emitThrow(frame, failure, [], errorClass(frame, 'Error'));
}

/** A value that may itself be a text, which is then split into its cases. */
function mayBeText(frame: Frame, part: string | Insert): boolean {
  const type = typeof part === 'string' ? undefined : frame.typeOf(part.value);
  return type?.kind === 'union' && type.members.some(isSite);
}

function raise(
  frame: Frame,
  error: Expression,
  name: string,
  code: string | undefined,
  parts: readonly (string | Insert)[],
): never {
  const open = parts.findIndex((part) => mayBeText(frame, part));
  if (open >= 0) {
    const { value, label } = parts[open] as Insert;
    eachCase(frame, value, (member) =>
      raise(frame, error, name, code, parts.toSpliced(open, 1, ...partsOf(frame, member, label))),
    );
    throw DIVERGED;
  }
  const { pieces, inserts } = splitParts(parts);
  const message = pieces
    .map((piece, i) => (i < inserts.length ? `${piece}{${inserts[i].label}}` : piece))
    .join('');
  if (frame.evaluation) throw new Thrown(frame, message, error);
  const failure = register(frame, { name, code, message, pieces });
  emitThrow(frame, failure, inserts, natureOf(frame, error)?.class);
}

export function throwValue(frame: Frame, thrown: Expression): never {
  eachCase(frame, stable(frame, thrown, 'error'), (error) => {
    const { caught, class: thrownClass } = natureOf(frame, error) ?? {};
    if (caught) return emitThrow(frame, register(frame, caught), [], thrownClass);
    if (thrownClass?.lineage.at(-1) !== errorClass(frame, 'Error')) {
      frame.refuse(
        problems.unsupported('throwing what is not an Error', "Write `throw new Error('…')`."),
      );
    }
    const field = (name: string, use: (value: Expression) => Expression): Expression =>
      eachCase(frame, getProperty(frame, error, name), use);
    return field('name', (name) =>
      field('code', (code) => {
        const stableCode =
          code instanceof Constant && typeof code.value === 'string' ? code.value : undefined;
        return field('message', (text) =>
          raise(
            frame,
            error,
            constantString(frame, name, "an error's name"),
            stableCode,
            partsOf(frame, text, 'message'),
          ),
        );
      }),
    );
  });
  throw DIVERGED;
}

/** The error that a `catch` sees. A status keeps no run-time values, so its message is not to be read. */
export function caughtError(
  frame: Frame,
  failure: Failure,
  thrownClass: StaticClass | undefined,
): Expression {
  const fields = new Map<string, Expression>([
    ['name', constant(failure.name)],
    ['code', failure.code === undefined ? UNDEFINED : constant(failure.code)],
  ]);
  const nature: Nature = {
    form: 'object',
    name: 'error',
    class: thrownClass,
    caught: failure,
    pieces: [failure.message],
  };
  return makeRecord(frame, nature, fields);
}
