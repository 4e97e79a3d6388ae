/** `throw` as a status. */
import { BUILT_IN_FAILURES, FIRST_PROGRAM_STATUS, type Failure } from '../../interface/index.js';
import { Constant, UNDEFINED, constant, type Expression } from '../../ir/index.js';
import { problems } from '../problems.js';
import type { Frame } from '../state/frame.js';
import { DIVERGED, Refusal } from '../state/signals.js';
import { StaticClass, staticOf, type Nature } from '../state/statics.js';
import { eachCase } from './branching.js';
import { libraryValue } from './modules.js';
import { stable } from './ordering.js';
import { getProperty } from './properties.js';
import { makeRecord, natureOf } from './records.js';
import { constantString, partsOf, type Insert } from './text.js';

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
  values: Expression[],
  thrownClass: StaticClass | undefined,
): never {
  frame.emit({ kind: 'throw', failure, values });
  if (failure !== BUILT_IN_FAILURES.indexOutOfRange) noteThrow(frame, failure, thrownClass);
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

function raise(
  frame: Frame,
  error: Expression,
  name: string,
  code: string | undefined,
  text: Expression,
): never {
  const parts = partsOf(frame, text, 'message');
  const message = parts
    .map((part) => (typeof part === 'string' ? part : `{${part.label}}`))
    .join('');
  if (frame.evaluation) throw new Thrown(frame, message, error);
  const pieces = parts.filter((part) => typeof part === 'string');
  const values = parts
    .filter((part): part is Insert => typeof part !== 'string')
    .map((part) => part.value);
  emitThrow(
    frame,
    register(frame, { name, code, message, pieces }),
    values,
    natureOf(frame, error)?.class,
  );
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
          raise(frame, error, constantString(frame, name, "an error's name"), stableCode, text),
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
