/** Statements. After lowering, only a call that stands alone and an allocation can fail. */
import { blockComment } from '../../interface/index.js';
import {
  hasStorage,
  type ArrayType,
  type RecordType,
  type Statement,
  type Variable,
} from '../../ir/index.js';
import { allocate } from './allocation.js';
import { indexed, pointed } from './code.js';
import { condition } from './conditions.js';
import { mentionsIn } from './definitions.js';
import { failIf, failWith } from './failures.js';
import type { Frame } from './frame.js';
import { braced, guarded, plain, textOf, type Line } from './lines.js';
import { countUses, jump, labelledBlock, writeLoop } from './loops.js';
import { asInteger } from './numbers.js';
import { declare, evaluate, holdsValue, isFailingCall, store, writeReturn } from './storing.js';
import { elementPlace } from './types.js';
import { elementOf, fieldIn, objectValue } from './values.js';

type Of<Kind extends Statement['kind']> = Statement & { kind: Kind };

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

function isCheck(statement: Statement): boolean {
  return (
    statement.kind === 'if' &&
    statement.then[0]?.kind === 'throw' &&
    statement.otherwise.length === 0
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
    const checked = new Set<string>();
    const kept = written.filter(({ lines, statement }) => {
      // In a run of checks, one that has passed would pass again.
      if (!isCheck(statement)) checked.clear();
      else if (checked.has(textOf(lines))) return false;
      else checked.add(textOf(lines));
      return true;
    });
    const usedLater = new Set<string>();
    for (const { lines, statement } of kept.toReversed()) {
      const declares = statement.kind === 'declare' || statement.kind === 'allocate';
      if (declares) lines.push(...silence(frame, statement.variable, usedLater));
      for (const name of mentionsIn(textOf(lines))) usedLater.add(name);
    }
    return kept.flatMap(({ lines, statement }) =>
      lines.map((line) => (line.origin ? line : { ...line, origin: statement.line })),
    );
  });
}

/** Keeps compilers quiet about a variable that is not read, or whose only uses came to nothing. */
export function silence(frame: Frame, variable: Variable, used: ReadonlySet<string>): Line[] {
  const code = frame.variables.get(variable);
  const name = (code?.pointee ?? code)?.text.replace(/^\*/, '');
  if (name === undefined || (frame.read.has(variable) && used.has(name))) return [];
  return plain(`(void)${name};`);
}
