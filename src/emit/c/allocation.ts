/** New arrays and objects, on the stack or in the workspace. */
import { Polynomial, referencesIn } from '../../ir/index.js';
import type { Allocate, ArrayType, ObjectType, RecordType } from '../../ir/index.js';
import { failIf } from './failures.js';
import type { Frame } from './frame.js';
import { asInteger } from './numbers.js';
import { WORKSPACE, builtInStatus, helper } from './runtime.js';
import * as c from './syntax/index.js';
import { elementPlace, holdsValue } from './types.js';
import type { Unit } from './unit.js';
import { arrayPart, recordContents } from './values.js';

export function lengthsOf(workspace: c.Expression): c.Expression {
  return c.pointed(workspace, 'lengths', c.pointerTo(c.constant(c.SIZE)));
}

/** Makes `arena`, which is the frame's workspace, one of this many bytes on the stack. */
export function openOnStack(frame: Frame, arena: c.Name, bytes: number | undefined): c.Block {
  if (bytes === undefined) return [];
  const memory = frame.temporary('memory', c.arrayType(c.DOUBLE, Math.ceil(bytes / 8)));
  const open = helper('sc_open', frame.workspace, memory, c.sizeOf(memory), c.sizeLiteral(bytes));
  return [
    c.declared(memory),
    c.declared(arena, c.compound(WORKSPACE, [])),
    c.evaluated(helper('SC_TRY', open)),
  ];
}

/** A bound inside a function, which finds the lengths of the arguments in the workspace. */
export function boundOf(
  { inputLengths }: Unit,
  workspace: c.Expression,
  bound: Polynomial,
): c.Expression {
  const lengthOf = (symbol: string): c.Expression => {
    if (!inputLengths.includes(symbol)) inputLengths.push(symbol);
    return c.indexed(lengthsOf(workspace), c.int32Literal(inputLengths.indexOf(symbol)));
  };
  const terms = bound.terms.map(({ coefficient, symbols }) => {
    const factor = Math.ceil(coefficient);
    const factors = factor === 1 && symbols.length > 0 ? [] : [c.sizeLiteral(factor)];
    return c.joined('*', [...factors, ...symbols.map(lengthOf)]);
  });
  return terms.length > 0 ? c.joined('+', terms) : c.sizeLiteral(0);
}

/** The C objects that an allocation on the stack stands for. */
export function declareStorage(frame: Frame, { variable, capacity }: Allocate): c.Statement[] {
  const { types } = frame.unit;
  const type = variable.type as ObjectType;
  const count = Math.max(capacity?.constant ?? 0, 1);
  const object =
    type.kind === 'record' || type.resizable
      ? frame.localFor(variable, types.objectOf(type))
      : undefined;
  const items =
    type.kind === 'array'
      ? frame.temporary(`${variable.name}_items`, c.arrayType(types.of(elementPlace(type)), count))
      : undefined;
  frame.storage.set(variable, { object, items });
  return [items, object].flatMap((name) => (name ? [c.declared(name)] : []));
}

function take({ unit, workspace }: Frame, count: c.Expression, type: c.Type): c.Expression {
  const taker = unit.program.movesObjects ? 'sc_take_movable' : 'sc_take';
  return c.cast(c.pointerTo(type), helper(taker, workspace, count, c.sizeOfType(type)));
}

function requireRoom(frame: Frame, pointer: c.Expression): c.Statement {
  return failIf(frame, c.infix(pointer, '==', c.NULL), builtInStatus('WORKSPACE_TOO_SMALL'));
}

/** A record, or the header of a growing array, with its first contents. */
function place(frame: Frame, { variable }: Allocate, contents: c.Expression): c.Statement[] {
  const object = frame.storage.get(variable)?.object;
  if (object !== undefined && !variable.mutable) {
    frame.variables.set(variable, c.addressOf(object));
    return [c.assigned(object, contents)];
  }
  const name = frame.bind(variable);
  const pointer = object
    ? c.addressOf(object)
    : take(frame, c.int32Literal(1), c.targetOf(name.type));
  return [
    c.declared(name, pointer),
    ...(object ? [] : [requireRoom(frame, name)]),
    c.assigned(c.dereferenced(name), contents),
  ];
}

/** Whether it can be written twice at no cost. */
function isPlain(node: c.Expression): boolean {
  return node.kind === 'member' || node.kind === 'cast'
    ? isPlain(c.operandsOf(node)[0])
    : ['name', 'literal'].includes(node.kind);
}

function allocateArray(frame: Frame, statement: Allocate, type: ArrayType): c.Statement[] {
  const { unit } = frame;
  const { variable, capacity = Polynomial.ZERO } = statement;
  const [struct, element] = [unit.types.objectOf(type), unit.types.of(elementPlace(type))];
  const items = frame.storage.get(variable)?.items;
  const steps: c.Statement[] = [];
  const named = (wanted: string, value: c.Expression): c.Expression => {
    if (isPlain(value) && !(wanted === 'capacity' && !items)) return value;
    const name = frame.temporary(`${variable.name}_${wanted}`, c.constant(c.INT32));
    steps.push(c.declared(name, value));
    return name;
  };
  const zero = c.int32Literal(0);
  const length = named('length', statement.length ? asInteger(frame, statement.length) : zero);
  const isEmpty = c.isLiteral(length, 0);
  const known = items || isEmpty ? capacity.constant : undefined;
  const room = !type.resizable
    ? length
    : known === undefined
      ? named('capacity', helper('sc_capacity', boundOf(unit, frame.workspace, capacity), length))
      : named('capacity', c.int32Literal(known));
  const memory = items ?? take(frame, room, element);
  if (type.resizable)
    steps.push(...place(frame, statement, c.compound(struct, [memory, length, room])));
  else {
    const changes = variable.mutable || frame.moved.has(variable);
    const name = frame.bind(variable, changes ? struct : c.constant(struct));
    steps.push(c.declared(name, c.compound(struct, [memory, length])));
  }
  const data = items ?? arrayPart(unit.types, type, frame.codeOf(variable), 'data');
  if (items === undefined) steps.push(requireRoom(frame, data));
  // What moves objects follows every pointer that it finds.
  const holdsPointers = unit.program.movesObjects && referencesIn(type.element).size > 0;
  if (holdsValue(elementPlace(type)) && (statement.cleared || holdsPointers) && !isEmpty) {
    const bytes = items
      ? c.sizeOf(items)
      : c.infix(c.cast(c.SIZE, length), '*', c.sizeOfType(element));
    steps.push(c.evaluated(helper('sc_memset', data, zero, bytes)));
  }
  return steps;
}

export function allocate(frame: Frame, statement: Allocate): c.Statement[] {
  const { variable, fields, onStack } = statement;
  const type = variable.type as RecordType | ArrayType;
  const isUndeclared = onStack && !frame.storage.has(variable);
  if (type.kind === 'array') {
    return [
      ...(isUndeclared ? declareStorage(frame, statement) : []),
      ...allocateArray(frame, statement, type),
    ];
  }
  const contents = recordContents(frame, type, fields);
  if (!isUndeclared) return place(frame, statement, contents);
  if (variable.mutable)
    return [...declareStorage(frame, statement), ...place(frame, statement, contents)];
  const name = frame.localFor(variable, frame.unit.types.objectOf(type));
  frame.variables.set(variable, c.addressOf(name));
  return [c.declared(name, contents)];
}
