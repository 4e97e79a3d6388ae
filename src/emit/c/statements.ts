/** Statements. After lowering, only a call that stands alone and an allocation can fail. */
import { hasStorage } from '../../ir/index.js';
import type { ArrayType, RecordType, Statement, Variable } from '../../ir/index.js';
import { allocate } from './allocation.js';
import { condition } from './conditions.js';
import { failIf, failWith, labelOf } from './failures.js';
import type { Frame } from './frame.js';
import { countUses, jump, labelledBlock, writeLoop } from './loops.js';
import { asInteger } from './numbers.js';
import { OK, STATUS, builtInStatus } from './runtime.js';
import { declare, evaluate, holdsValue, isFailingCall, store, writeReturn } from './storing.js';
import * as c from './syntax/index.js';
import { elementPlace } from './types.js';
import { arrayPart, elementOf, fieldIn, objectValue } from './values.js';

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

function writeTry(frame: Frame, { body, status, handler }: Of<'try'>): c.Block {
  status.storage = 'int32';
  const { handler: outer, caught } = frame;
  const own = (frame.handler = { ...frame.target('caught'), status: frame.bind(status, STATUS) });
  const tried = c.block(writeBlock(frame, body));
  frame.handler = outer;
  if (!own.isUsed) return [tried];
  frame.caught = own.status;
  const isFault = c.infix(own.status, '<', builtInStatus('INVALID_LENGTH'));
  const handling = [failIf(frame, isFault, own.status), ...writeBlock(frame, handler)];
  frame.caught = caught;
  return [
    c.declared(own.status, OK),
    tried,
    ...labelOf(own),
    c.when(c.infix(own.status, '!=', OK), handling),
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
    case 'shrink': {
      const length = c.pointed(objectValue(frame, statement.array), 'length', c.INT32);
      return [c.assigned(length, asInteger(frame, statement.length))];
    }
    case 'if': {
      const test = condition(frame, statement.condition);
      return [
        c.when(test, writeBlock(frame, statement.then), writeBlock(frame, statement.otherwise)),
      ];
    }
    case 'loop':
      return writeLoop(frame, statement);
    case 'block':
      return labelledBlock(frame, statement.label, statement.body);
    case 'break':
    case 'continue':
      return [jump(frame, statement.kind, statement.label)];
    case 'return':
      return writeReturn(frame, statement.value);
    case 'throw':
      return failWith(frame, unit.statusOf(statement.failure));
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
  const isStepped = loop.update.some(
    (step) => step.kind === 'assign' && step.variable === variable,
  );
  return (
    isStepped &&
    variable.type.kind === 'number' &&
    countUses([loop]).get(variable) === frame.uses.get(variable)
  );
}

function isCheck(statement: Statement): boolean {
  return (
    statement.kind === 'if' &&
    statement.then[0]?.kind === 'throw' &&
    statement.otherwise.length === 0
  );
}

export function writeBlock(frame: Frame, block: readonly Statement[]): c.Statement[] {
  return frame.inScope(() => {
    const written: { code: c.Block; statement: Statement }[] = [];
    for (let i = 0; i < block.length; i++) {
      const [statement, next] = [block[i], block[i + 1]];
      if (isCounterOf(frame, statement, next))
        written.push({ code: writeLoop(frame, next, statement), statement: block[++i] });
      else written.push({ code: writeStatement(frame, statement), statement });
    }
    let passed: c.Expression[] = [];
    const kept = written.filter(({ code: [first], statement }) => {
      // In a run of checks, one that has passed would pass again.
      if (!isCheck(statement) || first.kind !== 'if') passed = [];
      else if (passed.some((test) => c.isSame(test, first.test))) return false;
      else passed.push(first.test);
      return true;
    });
    const usedLater = new Set<c.Identifier>();
    for (const one of kept.toReversed()) {
      const { statement } = one;
      if (statement.kind === 'declare' || statement.kind === 'allocate')
        one.code = [...one.code, ...silence(frame, statement.variable, usedLater)];
      c.eachUse(one.code, (id) => usedLater.add(id));
    }
    return kept.flatMap(({ code, statement }) =>
      code.map((one) => (one.origin ? one : { ...one, origin: statement.line })),
    );
  });
}

/** Keeps compilers quiet about a variable that is not read, or whose only uses came to nothing. */
export function silence(
  frame: Frame,
  variable: Variable,
  used: ReadonlySet<c.Identifier>,
): c.Block {
  const code = frame.variables.get(variable);
  const name = code && (code.pointee ?? c.pointerOf(code) ?? code);
  if (name?.kind !== 'name' || (frame.read.has(variable) && used.has(name.id))) return [];
  return [c.discarded(name)];
}
