/** Putting a value into a variable, a part of an object or the result, also when it comes from a call that can fail. */
import {
  hasStorage,
  type Call,
  type Expression,
  type Statement,
  type Variable,
} from '../../ir/index.js';
import { addressOf, atom, cast, declarator, initialiser, type Code } from './code.js';
import { attempt } from './failures.js';
import type { Frame } from './frame.js';
import { plain, type Line } from './lines.js';
import type { Place } from './types.js';
import { callOf, objectValue, valueFor, zeroOf, type Located } from './values.js';

export function isFailingCall(frame: Frame, value: Expression | undefined): value is Call {
  return value?.kind === 'call' && frame.unit.fails(value.callee);
}

export function holdsValue({ type, numeric }: Place): boolean {
  return numeric !== undefined || hasStorage(type);
}

/** Runs a call for what it does. */
export function evaluate(frame: Frame, value: Expression | undefined): Line[] {
  if (value?.kind !== 'call') return [];
  const { result } = value.callee;
  if (!frame.unit.fails(value.callee)) return plain(`${callOf(frame, value).text};`);
  if (!hasStorage(result.type)) return attempt(frame, callOf(frame, value));
  const name = frame.local('ignored');
  return [
    ...plain(`${declarator(frame.unit.types.of(result), name)};`),
    ...attempt(frame, callOf(frame, value, addressOf(atom(name)))),
  ];
}

/** A call that can fail, with its value going to `target`, whose address is `address`. */
function receive(
  frame: Frame,
  call: Call,
  { code, place }: Located,
  address = addressOf(code),
): Line[] {
  const { types } = frame.unit;
  const { result } = call.callee;
  if (!hasStorage(result.type)) {
    const value =
      result.type.kind === 'constant' ? valueFor(frame, result.type, place) : zeroOf(types, place);
    return [...evaluate(frame, call), ...plain(`${code.text} = ${value.text};`)];
  }
  if (types.of(result) === types.of(place)) return attempt(frame, callOf(frame, call, address));
  const name = frame.local('returned');
  return [
    ...plain(`${declarator(types.of(result), name)} = 0;`),
    ...attempt(frame, callOf(frame, call, addressOf(atom(name)))),
    ...plain(`${code.text} = ${cast(types.of(place), atom(name)).text};`),
  ];
}

/** `x += y` where the source may have said so. */
function assignment(target: Code, value: Code): string {
  const { left, operator = '', right } = value.sides ?? {};
  if (left?.text !== target.text || !right || !['+', '-', '*', '/'].includes(operator))
    return `${target.text} = ${value.text};`;
  if (right.text === '1' && /^\w+$/.test(target.text) && '+-'.includes(operator))
    return `${target.text}${operator}${operator};`;
  return `${target.text} ${operator}= ${right.text};`;
}

export function store(frame: Frame, target: Located, value: Expression): Line[] {
  if (isFailingCall(frame, value)) return receive(frame, value, target);
  const code = valueFor(frame, value, target.place);
  return code.text === target.code.text ? [] : plain(assignment(target.code, code));
}

/** An argument's array in the program's own type, which is the same in C. */
function isRenaming({ unit, moved }: Frame, variable: Variable, value: Expression): boolean {
  if (value.kind !== 'view' || value.start || value.length || value.array.kind !== 'variable')
    return false;
  const original = value.array.variable;
  return (
    [variable, original].every((one) => !one.mutable && !moved.has(one)) &&
    unit.types.of(original) === unit.types.of(variable)
  );
}

export function declare(
  frame: Frame,
  { variable, value }: Statement & { kind: 'declare' },
): Line[] {
  if (!hasStorage(variable.type)) return evaluate(frame, value);
  const { types } = frame.unit;
  const type = types.of(variable);
  if (isFailingCall(frame, value)) {
    const name = frame.bind(variable);
    return [
      ...plain(`${declarator(type, name)} = ${initialiser(zeroOf(types, variable))};`),
      ...receive(frame, value, { code: atom(name), place: variable }),
    ];
  }
  if (value && isRenaming(frame, variable, value)) {
    frame.variables.set(variable, objectValue(frame, value));
    frame.read.add(variable);
    return [];
  }
  const first = initialiser(value ? valueFor(frame, value, variable) : zeroOf(types, variable));
  const isConstant =
    value && !variable.mutable && !frame.moved.has(variable) && !type.endsWith('*');
  return plain(
    `${isConstant ? 'const ' : ''}${declarator(type, frame.bind(variable))} = ${first};`,
  );
}

export function writeReturn(frame: Frame, value: Expression): Line[] {
  const { func, unit, mark } = frame;
  const place = func?.result ?? { type: value.type };
  const gives = hasStorage(place.type);
  if (!func || !unit.fails(func)) {
    return gives
      ? plain(`return ${valueFor(frame, value, place).text};`)
      : [...evaluate(frame, value), ...plain('return;')];
  }
  const result = atom(frame.result);
  const isTailCall =
    isFailingCall(frame, value) &&
    !mark &&
    !frame.handler &&
    unit.types.of(value.callee.result) === unit.types.of(place);
  if (isTailCall) return plain(`return ${callOf(frame, value, gives ? result : undefined).text};`);
  const target = { code: atom(`*${frame.result}`), place };
  const given = !gives
    ? evaluate(frame, value)
    : isFailingCall(frame, value)
      ? receive(frame, value, target, result)
      : store(frame, target, value);
  return [...given, ...plain(...(mark ? [`workspace->next = ${mark};`] : []), 'return SC_OK;')];
}
