/** Statements. After lowering, only a call that stands alone and an allocation can fail. */
import { blockComment } from '../../interface/index.js';
import { hasStorage } from '../../ir/index.js';
import type {
  ArrayType,
  Call,
  Expression,
  RecordType,
  Statement,
  Variable,
} from '../../ir/index.js';
import { allocate } from './allocation.js';
import {
  addressOf,
  atom,
  cast,
  declarator,
  indexed,
  initialiser,
  pointed,
  type Code,
} from './code.js';
import { condition } from './conditions.js';
import { attempt, failIf, failWith } from './failures.js';
import type { Frame } from './frame.js';
import { braced, guarded, plain, type Line } from './lines.js';
import { countUses, jump, labelledBlock, writeLoop } from './loops.js';
import { asInteger } from './numbers.js';
import { elementPlace, type Place } from './types.js';
import {
  callOf,
  elementOf,
  fieldIn,
  objectValue,
  valueFor,
  zeroOf,
  type Located,
} from './values.js';

type Of<Kind extends Statement['kind']> = Statement & { kind: Kind };

function isFailingCall(frame: Frame, value: Expression | undefined): value is Call {
  return value?.kind === 'call' && frame.unit.fails(value.callee);
}

function holdsValue({ type, numeric }: Place): boolean {
  return numeric !== undefined || hasStorage(type);
}

/** Runs a call for what it does. */
function evaluate(frame: Frame, value: Expression | undefined): Line[] {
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
function assignment(target: Code, value: Code, source: Expression): string {
  const operator =
    source.kind === 'operation' &&
    ['+', '-', '*', '/'].includes(source.operator) &&
    source.operator;
  const start = `${target.text} ${operator} `;
  const rest = value.text.slice(start.length);
  const isTerm = /^[\w.[\]]+$/.test(rest) || (operator === '+' && !/ [-+] /.test(rest));
  if (!operator || !value.text.startsWith(start) || !isTerm)
    return `${target.text} = ${value.text};`;
  if (rest === '1' && /^\w+$/.test(target.text) && '+-'.includes(operator))
    return `${target.text}${operator}${operator};`;
  return `${target.text} ${operator}= ${rest};`;
}

function store(frame: Frame, target: Located, value: Expression): Line[] {
  if (isFailingCall(frame, value)) return receive(frame, value, target);
  const code = valueFor(frame, value, target.place);
  return code.text === target.code.text ? [] : plain(assignment(target.code, code, value));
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

function declare(frame: Frame, { variable, value }: Of<'declare'>): Line[] {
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

function push(frame: Frame, { array, value }: Of<'push'>): Line[] {
  const list = objectValue(frame, array);
  const [length, place] = [pointed(list, 'length'), elementPlace(array.type as ArrayType)];
  return [
    ...failIf(
      frame,
      `${length.text} == ${pointed(list, 'capacity').text}`,
      'SC_INDEX_OUT_OF_RANGE',
    ),
    ...(holdsValue(place)
      ? store(frame, { code: indexed(pointed(list, 'data'), length), place }, value)
      : []),
    ...plain(`${length.text}++;`),
  ];
}

function writeIf(frame: Frame, { condition: test, then, otherwise }: Of<'if'>): Line[] {
  const { text } = condition(frame, test);
  const [first, second] = [then, otherwise].map((block) => writeBlock(frame, block));
  if (second.length === 0)
    return then.some(({ kind }) => kind === 'declare' || kind === 'allocate') || first.length === 0
      ? braced(`if (${text})`, first)
      : guarded(text, first);
  const opening = braced(`if (${text})`, first).slice(0, -1);
  const isChain =
    otherwise.length === 1 && otherwise[0].kind === 'if' && second[0].text.endsWith('{');
  if (!isChain) return [...opening, ...braced('} else', second)];
  return [...opening, { ...second[0], text: `} else ${second[0].text}` }, ...second.slice(1)];
}

function writeTry(frame: Frame, { body, status, handler }: Of<'try'>): Line[] {
  status.storage = 'int32';
  const { handler: outer, caught } = frame;
  const own = (frame.handler = { ...frame.target('caught'), status: frame.bind(status) });
  const tried = braced('', writeBlock(frame, body));
  frame.handler = outer;
  if (!own.isUsed) return tried;
  frame.caught = own.status;
  const passedBy = failIf(frame, `${own.status} < SC_INVALID_LENGTH`, own.status);
  const handling = [...passedBy, ...writeBlock(frame, handler)];
  frame.caught = caught;
  const label = `${own.name}:`;
  return [
    ...plain(`sc_status ${own.status} = SC_OK;`),
    ...tried,
    ...plain(label),
    ...braced(`if (${own.status} != SC_OK)`, handling),
  ];
}

export function writeStatement(frame: Frame, statement: Statement): Line[] {
  const { unit } = frame;
  switch (statement.kind) {
    case 'declare':
      return declare(frame, statement);
    case 'assign': {
      const { variable, value } = statement;
      const code = frame.variables.get(variable);
      return code ? store(frame, { code, place: variable }, value) : evaluate(frame, value);
    }
    case 'evaluate':
      return evaluate(frame, statement.value);
    case 'store': {
      const { object, field, value } = statement;
      if (!hasStorage(field.type)) return [];
      const wasRead = object.kind !== 'variable' || frame.read.has(object.variable);
      const target = objectValue(frame, object);
      if (!wasRead && target.pointee) frame.read.delete(object.variable);
      return store(frame, fieldIn(unit.types, object.type as RecordType, target, field), value);
    }
    case 'storeElement': {
      const { array, index, value } = statement;
      return holdsValue(elementPlace(array.type as ArrayType))
        ? store(frame, elementOf(frame, array, index), value)
        : [];
    }
    case 'allocate':
      return allocate(frame, statement);
    case 'push':
      return push(frame, statement);
    case 'shrink':
      return plain(
        `${pointed(objectValue(frame, statement.array), 'length').text} = ${asInteger(frame, statement.length).text};`,
      );
    case 'if':
      return writeIf(frame, statement);
    case 'loop':
      return writeLoop(frame, statement);
    case 'block':
      return labelledBlock(frame, statement.label, statement.body);
    case 'break':
    case 'continue':
      return jump(frame, statement.kind, statement.label);
    case 'return':
      return writeReturn(frame, statement.value);
    case 'throw':
      return failWith(frame, unit.statusOf(statement.failure));
    case 'try':
      return writeTry(frame, statement);
    case 'rethrow':
      return failWith(frame, frame.caught ?? '');
    case 'comment':
      return plain(...blockComment(statement.text));
  }
}

/** Whether a declaration can go into the head of the loop after it. */
function isCounterOf(
  frame: Frame,
  statement: Statement,
  loop: Statement | undefined,
): loop is Of<'loop'> {
  if (
    statement.kind !== 'declare' ||
    loop?.kind !== 'loop' ||
    isFailingCall(frame, statement.value)
  )
    return false;
  const { variable } = statement;
  const isStepped = loop.update.some(
    (step) => step.kind === 'assign' && step.variable === variable,
  );
  return (
    isStepped &&
    variable.type.kind === 'number' &&
    countUses([loop]).get(variable) === frame.uses.get(variable)
  );
}

export function writeBlock(frame: Frame, block: readonly Statement[]): Line[] {
  return frame.inScope(() => {
    const written: { lines: Line[]; statement: Statement }[] = [];
    for (let i = 0; i < block.length; i++) {
      const [statement, next] = [block[i], block[i + 1]];
      if (isCounterOf(frame, statement, next))
        written.push({ lines: writeLoop(frame, next, statement), statement: block[++i] });
      else written.push({ lines: writeStatement(frame, statement), statement });
    }
    return written.flatMap(({ lines, statement }) => {
      const declared =
        statement.kind === 'declare' || statement.kind === 'allocate'
          ? silence(frame, statement.variable)
          : [];
      return [...lines, ...declared].map((line) =>
        line.origin ? line : { ...line, origin: statement.line },
      );
    });
  });
}

/** Keeps compilers quiet about a variable that turned out not to be read. */
export function silence(frame: Frame, variable: Variable): Line[] {
  const code = frame.variables.get(variable);
  return code && !frame.read.has(variable) ? plain(`(void)${(code.pointee ?? code).text};`) : [];
}
