/** With `--runtime link`, a call of one of libstatcoder's routines takes the place of its source. */
import { BUILT_IN_FAILURES, givesNumber, sourceParameters } from '../../interface/index.js';
import type { CompiledRoutine, Failure } from '../../interface/index.js';
import { NUMBER, UNDEFINED, constant, operation, read, temporary, when } from '../../ir/index.js';
import type { Expression, Func, Statement, Variable } from '../../ir/index.js';
import { callValue } from '../calls/calls.js';
import { originOf } from '../source/positions.js';
import type { Frame } from '../state/frame.js';
import { widen, type ArraySite } from '../state/sites.js';
import { StaticArray, StaticClass, staticOf } from '../state/statics.js';
import { makeArray } from '../values/allocation.js';
import { arrayLength, inMemory } from '../values/arrays.js';
import { eachCase } from '../values/branching.js';
import { errorClass, noteThrow, register } from '../values/failures.js';
import { containerOf } from '../values/kinds.js';
import { libraryValue } from '../values/library.js';
import { repeatable } from '../values/ordering.js';
import { constantString } from '../values/text.js';

type Action = (routine: CompiledRoutine | undefined) => Expression;

function withRoutine(frame: Frame, group: Expression, name: Expression, act: Action): Expression {
  const { routines } = frame.session;
  if (routines.length === 0) return act(undefined);
  return eachCase(frame, group, (oneGroup) =>
    eachCase(frame, name, (oneName) => {
      const [a, b] = [oneGroup, oneName].map((text) => constantString(frame, text, 'a name'));
      return act(routines.find((routine) => routine.group === a && routine.name === b));
    }),
  );
}

export function isLinked(frame: Frame, group: Expression, name: Expression): Expression {
  return withRoutine(frame, group, name, (routine) => constant(routine !== undefined));
}

export function mayFail(frame: Frame, group: Expression, name: Expression): Expression {
  return withRoutine(frame, group, name, (routine) => constant(!!routine?.failures.length));
}

export function holdsDoubles(frame: Frame, given: Expression): Expression {
  return eachCase(frame, given, (array) => {
    const container = containerOf(frame, array);
    if (container !== 'Array' || frame.evaluation) return constant(container === 'Float64Array');
    const list = staticOf(array, StaticArray);
    const type = list ? frame.sites.ofStatic(list) : frame.typeOf(array);
    return constant(type.kind === 'array' && frame.sites.resolve(type.element) === NUMBER);
  });
}

function raisedHere(frame: Frame, failure: Failure): Failure {
  const own = register(frame, failure);
  const library = libraryValue(frame, 'engine/errors.ts', failure.name);
  const thrown = (library && staticOf(library, StaticClass)) ?? errorClass(frame, failure.name);
  if (own === BUILT_IN_FAILURES.indexOutOfRange) frame.effects.checks = true;
  else noteThrow(frame, own, thrown);
  return own;
}

/**
 * No emitter prints this body. It tells the passes all that the routine may do: to read each
 * argument, to raise each failure, and to write each output.
 */
function standIn(
  parameters: readonly Variable[],
  outputs: readonly Variable[],
  failures: ReadonlyMap<number, Failure>,
): { body: Statement[]; value: Expression } {
  const index = constant(0);
  const valueOf = (one: Variable): Expression =>
    one.type.kind === 'array'
      ? { kind: 'element', type: NUMBER, array: read(one), index, checked: false }
      : read(one);
  const value = (): Expression => parameters.map(valueOf).reduce((a, b) => operation('+', a, b));
  const stores = outputs.map((one): Statement => {
    const array = read(one);
    return { kind: 'storeElement', array, index, value: value(), checked: false, appends: false };
  });
  const throws = [...failures].map(([cause, failure]) =>
    when(operation('===', value(), constant(cause)), [{ kind: 'throw', failure, values: [] }]),
  );
  return { body: [...stores, ...throws], value: value() };
}

/** In doubles, for arrays as long as `counted`. */
function takeWorkspace(frame: Frame, routine: CompiledRoutine, counted: Expression): Expression {
  const count = arrayLength(frame, counted);
  const terms = (routine.workspace ?? []).map(({ bytes, lengths }) =>
    lengths.reduce<Expression>(
      (size) => operation('*', size, count),
      constant(Math.ceil(bytes / 8)),
    ),
  );
  const length = terms.reduce((a, b) => operation('+', a, b));
  return makeArray(frame, 'Float64Array', length, false);
}

function callCompiled(
  frame: Frame,
  routine: CompiledRoutine,
  values: readonly Expression[],
): Expression {
  const described = sourceParameters(routine);
  const workspace = routine.parameters.filter(({ kind }) => kind === 'workspace');
  const all = [...values, ...workspace.map(() => takeWorkspace(frame, routine, values[0]))];
  const given = [...described, ...workspace].flatMap(({ name, kind }, i) => {
    if (all[i].kind === 'constant' && all[i].value === undefined) return [];
    const value = kind === 'number' ? all[i] : inMemory(frame, all[i]).array;
    const variable = temporary(name, kind === 'number' ? NUMBER : frame.typeOf(value));
    return [{ value, variable, isWritten: kind === 'output' || kind === 'workspace' }];
  });
  const outputs = given.filter(({ isWritten }) => isWritten).map(({ variable }) => variable);
  for (const { type } of outputs) {
    frame.sites.set(type as ArraySite, 'written', true);
    frame.effects.changed.add(type as ArraySite);
    frame.effects.writes = true;
  }
  const raised = givesNumber(routine) ? [] : routine.failures;
  const failures = new Map(raised.map((failure) => [failure.status, raisedHere(frame, failure)]));
  const parameters = given.map(({ variable }) => variable);
  const { body, value } = standIn(parameters, outputs, failures);
  const result = givesNumber(routine) ? value : UNDEFINED;
  const origin = originOf(frame.node);
  const callee: Func = {
    name: routine.symbol,
    origin,
    calledFrom: frame.func && { caller: frame.func, origin },
    constants: [],
    parameters,
    result: { type: result.type },
    body: [...body, { kind: 'return', value: result }],
    kernel: true,
    linked: { routine, failures },
  };
  const args = given.map((one) => one.value);
  const call: Expression = { kind: 'call', type: result.type, callee, args };
  if (givesNumber(routine)) return call;
  frame.emit({ kind: 'evaluate', value: call });
  return UNDEFINED;
}

export function callRoutine(
  frame: Frame,
  group: Expression,
  name: Expression,
  source: Expression,
  ...values: Expression[]
): Expression {
  return withRoutine(frame, group, name, (routine) => {
    if (routine === undefined || frame.evaluation) return callValue(frame, source, { values });
    const from = (settled: readonly Expression[]): Expression =>
      settled.length === values.length
        ? callCompiled(frame, routine, settled)
        : eachCase(frame, repeatable(frame, values[settled.length], 'argument'), (one) =>
            from([...settled, one]),
          );
    return from([]);
  });
}

/** Leaves a mark, which ir/loops/offers.ts takes out again. */
export function offerBatch(
  frame: Frame,
  group: Expression,
  kind: Expression,
  ...args: Expression[]
): void {
  const { func } = frame;
  const [family, name] = [group, kind].map((one) => one.kind === 'constant' && one.value);
  const areNumbers = args.every(({ type }) => widen(type).kind === 'number');
  if (!func || typeof family !== 'string' || typeof name !== 'string' || !areNumbers) return;
  const origin = originOf(frame.node);
  const callee: Func = {
    name: 'offer',
    origin,
    calledFrom: { caller: func, origin },
    constants: [],
    parameters: args.map(() => temporary('number', NUMBER)),
    result: { type: UNDEFINED },
    body: [{ kind: 'return', value: UNDEFINED }],
    kernel: true,
    offer: { routine: { group: family, kind: name }, by: func },
  };
  frame.emit({ kind: 'evaluate', value: { kind: 'call', type: UNDEFINED, callee, args } });
}
