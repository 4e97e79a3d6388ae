/** Statements. After lowering, only a call that stands alone and an allocation can fail. */
import { FIRST_PROGRAM_STATUS, LIMIT_FAILURES } from '../../interface/index.js';
import {
  eachSubexpression,
  fieldOf,
  hasStorage,
  isSameExpression,
  operandsOf,
  read,
  someExpression,
} from '../../ir/index.js';
import type { ArrayType, Expression, RecordType, Statement } from '../../ir/index.js';
import { allocate } from './allocation.js';
import { condition } from './conditions.js';
import { failIf, failWith, labelOf } from './failures.js';
import type { Frame, Handler } from './frame.js';
import { countUses, counterOf, jump, labelledBlock, writeLoop } from './loops.js';
import { noteMessage } from './notes.js';
import { asInteger } from './numbers.js';
import { OK, STATUS, builtInStatus } from './runtime.js';
import {
  declare,
  evaluate,
  isFailingCall,
  store,
  takeAsOtherName,
  writeReturn,
} from './storing.js';
import { writeSwitch } from './switches.js';
import * as c from './syntax/index.js';
import { elementPlace, holdsValue } from './types.js';
import { arrayPart, elementOf, fieldIn, load, objectValue } from './values.js';

type Of<Kind extends Statement['kind']> = Statement & { kind: Kind };

function push(frame: Frame, { array, value }: Of<'push'>): c.Block {
  const [type, list] = [array.type as ArrayType, objectValue(frame, array)];
  const [data, length, capacity] = (['data', 'length', 'capacity'] as const).map((part) =>
    arrayPart(frame.unit.types, type, list, part),
  );
  const place = elementPlace(type);
  return [
    failIf(frame, c.infix(length, '==', capacity), builtInStatus('INDEX_OUT_OF_RANGE')),
    ...(holdsValue(place) ? store(frame, { code: c.indexed(data, length), place }, value) : []),
    c.stepped(length),
  ];
}

/** Where a tuple is assigned itself with one item changed, that item and its new value. */
function changedPart(target: Expression, value: Expression): [Expression, Expression] {
  if (value.kind !== 'record' || value.type !== target.type || value.type.form !== 'tuple')
    return [target, value];
  const changes = [...value.type.fields.values()].flatMap((field) => {
    const [old, item] = [fieldOf(target, field), value.fields.get(field.name)];
    return item && hasStorage(field.type) && !isSameExpression(old, item) ? [{ old, item }] : [];
  });
  return changes.length === 1 ? changedPart(changes[0].old, changes[0].item) : [target, value];
}

function writeIf(frame: Frame, { condition: holds, then, otherwise }: Of<'if'>): c.Statement {
  const [test, [only]] = [condition(frame, holds), then];
  const isBuiltIn =
    then.length === 1 && only.kind === 'throw' && only.failure.status < FIRST_PROGRAM_STATUS;
  if (isBuiltIn && otherwise.length === 0)
    return failIf(frame, test, frame.unit.statusOf(only.failure));
  return c.when(test, writeBlock(frame, then), writeBlock(frame, otherwise));
}

function writeTry(frame: Frame, { body, status, handler }: Of<'try'>): c.Block {
  status.storage = 'int32';
  const { handler: outer, caught } = frame;
  const failure = frame.bind(status, STATUS);
  const own: Handler = (frame.handler = { wanted: 'caught', status: failure });
  const tried = c.block(writeBlock(frame, body));
  frame.handler = outer;
  if (own.label === undefined) return [tried];
  frame.caught = failure;
  const limits = Object.values(LIMIT_FAILURES).filter((one) =>
    frame.unit.statusNames.has(one.status),
  );
  const isFault = c.joined('||', [
    c.infix(failure, '<', builtInStatus('INVALID_LENGTH')),
    ...limits.map((limit) => c.infix(failure, '==', frame.unit.statusOf(limit))),
  ]);
  const handling = [failIf(frame, isFault, failure), ...writeBlock(frame, handler)];
  frame.caught = caught;
  return [
    c.declared(failure, OK),
    tried,
    ...labelOf(own),
    c.when(c.infix(failure, '!=', OK), handling),
  ];
}

export function writeStatement(frame: Frame, statement: Statement): c.Block {
  const { unit } = frame;
  switch (statement.kind) {
    case 'declare':
      return declare(frame, statement);
    case 'assign': {
      const { variable, value } = statement;
      const code = frame.variables.get(variable);
      if (!code) return evaluate(frame, value);
      const [part, changed] = changedPart(read(variable), value);
      return store(frame, load(frame, part), changed);
    }
    case 'evaluate':
      return evaluate(frame, statement.value);
    case 'store': {
      const { object, field, value } = statement;
      if (!hasStorage(field.type)) return [];
      const target = objectValue(frame, object);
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
    case 'shrink': {
      const length = c.pointed(objectValue(frame, statement.array), 'length', c.INT32);
      return [c.assigned(length, asInteger(frame, statement.length))];
    }
    case 'if':
      return frame.skips(statement.condition)
        ? writeBlock(frame, statement.otherwise)
        : [writeIf(frame, statement)];
    case 'loop':
      return writeLoop(frame, statement);
    case 'block':
      return writeSwitch(frame, statement) ?? labelledBlock(frame, statement.label, statement.body);
    case 'break':
    case 'continue':
      return [jump(frame, statement.kind, statement.label)];
    case 'return':
      return writeReturn(frame, statement.value);
    case 'throw':
      return [
        ...noteMessage(frame, statement),
        ...failWith(frame, unit.statusOf(statement.failure)),
      ];
    case 'try':
      return writeTry(frame, statement);
    case 'rethrow':
      if (frame.caught === undefined) throw new TypeError('a rethrow is outside its handler');
      return failWith(frame, frame.caught);
    case 'comment':
      return [c.comment(statement.text)];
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
  return (
    counterOf(frame, loop) === variable &&
    countUses([loop]).get(variable) === frame.uses.get(variable)
  );
}

/** The test of a statement that only fails if that holds. */
function failingTest(frame: Frame, statement: Statement): c.Expression | undefined {
  const isCheck =
    statement.kind === 'if' &&
    statement.then[0]?.kind === 'throw' &&
    statement.otherwise.length === 0;
  return isCheck ? condition(frame, statement.condition) : undefined;
}

function changesNothing(statement: Statement): boolean {
  if (statement.kind !== 'declare') return statement.kind === 'comment';
  return !statement.value || !someExpression(statement.value, ({ kind }) => kind === 'call');
}

/** Says what the source passes to the library that a call does not show. */
function compiledIn(statement: Statement): c.Block {
  const given = new Set<string>();
  for (const operand of operandsOf(statement))
    eachSubexpression(operand, (node) => {
      if (node.kind === 'call') for (const text of node.compiledIn ?? []) given.add(text);
    });
  return given.size > 0 ? [c.comment(`Compiled for ${[...given].join(' and ')}.`)] : [];
}

/** Each check is compared with so many before it, and no more, as a list of them can be very long. */
const REMEMBERED_CHECKS = 64;

export function writeBlock(frame: Frame, block: readonly Statement[]): c.Statement[] {
  const written: c.Statement[] = [];
  let passed: c.Expression[] = [];
  for (let i = 0; i < block.length; i++) {
    const [statement, next] = [block[i], block[i + 1]];
    // While nothing changes, a check that has passed would pass again.
    const test = failingTest(frame, statement);
    if (test && passed.some((earlier) => c.isSame(earlier, test))) continue;
    if (test) passed = [test, ...passed.slice(0, REMEMBERED_CHECKS - 1)];
    else if (!changesNothing(statement)) passed = [];
    if (statement.kind === 'declare' && takeAsOtherName(frame, statement, block, i)) continue;
    const isHead = isCounterOf(frame, statement, next);
    const code = [
      ...compiledIn(statement),
      ...(isHead ? writeLoop(frame, next, statement) : writeStatement(frame, statement)),
    ];
    if (isHead) i++;
    for (const one of code) written.push(one.origin ? one : { ...one, origin: block[i].line });
  }
  return written;
}
