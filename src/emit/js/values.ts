/**
 * How values are held. Records are objects and tuples are arrays, without what is known at compile
 * time. A union is its member's own value, unless several members are objects: those get a tag.
 */
import { childShapes, hasStorage as carries, type Shape } from '../../interface/index.js';
import { isSameType } from '../../ir/index.js';
import type { Constant, Expression, RecordType, Type, UnionType } from '../../ir/index.js';
import { matches } from './matches.js';
import type { Module } from './module.js';
import { PRECEDENCE, arrayLiteral, atom, infix, literal, member } from './syntax.js';
import { objectLiteral, operand, prefix, type Code } from './syntax.js';

export function constantValue(module: Module, { value }: Constant): Code {
  return typeof value === 'object' && value !== null ? module.symbolFor(value) : literal(value);
}

/** The one value of a shape that has no storage. */
export function onlyValueOf(shape: Shape): Code {
  if (shape.kind === 'record')
    return objectLiteral(shape.fields.map((field) => [field.name, onlyValueOf(field.shape)]));
  return shape.kind === 'constant'
    ? literal(shape.value)
    : arrayLiteral(childShapes(shape).map(onlyValueOf));
}

/** A new record. A field that is not given starts as something of its own kind, to keep the layout. */
export function recordValue(
  module: Module,
  type: RecordType,
  given: ReadonlyMap<string, Expression>,
  write: (value: Expression) => Code,
): Code {
  const shapes = type.shape && childShapes(type.shape);
  const keepsAll = shapes !== undefined || module.isExposed(type) || type.form === 'tuple';
  const fields = [...type.fields.values()].flatMap(({ name, type: held }, i): [string, Code][] => {
    if (shapes && !carries(shapes[i])) return [[name, onlyValueOf(shapes[i])]];
    if (!module.isHeld(held)) return keepsAll ? [[name, emptyValue(module, held)]] : [];
    const value = given.get(name);
    return [[name, value ? write(value) : emptyValue(module, held)]];
  });
  return type.form === 'tuple'
    ? arrayLiteral(fields.map(([, value]) => value))
    : objectLiteral(fields);
}

/** The value of a type that has no storage, or a placeholder for one that has. */
export function emptyValue(module: Module, type: Type): Code {
  if (type.kind === 'constant') return constantValue(module, type);
  if (type.kind === 'record' && !type.byReference)
    return recordValue(module, type, new Map(), () => literal(undefined));
  return literal(type.kind === 'number' ? 0 : type.kind === 'boolean' ? false : undefined);
}

function isObject(type: Type): boolean {
  return type.kind === 'record' || type.kind === 'array';
}

function needsTag(union: UnionType, type: Type): boolean {
  return isObject(type) && union.members.filter(isObject).length > 1;
}

function positionIn(union: UnionType, type: Type): number {
  return union.members.findIndex((other) => isSameType(other, type));
}

export function intoUnion(union: UnionType, type: Type, value: Code): Code {
  if (union.shape || !needsTag(union, type)) return value;
  return objectLiteral([
    ['tag', literal(positionIn(union, type))],
    ['value', value],
  ]);
}

export function outOfUnion(union: UnionType, type: Type, value: Code): Code {
  return union.shape || !needsTag(union, type) ? value : member(value, 'value');
}

export function isInUnion(module: Module, union: UnionType, type: Type, value: Code): Code {
  if (type.kind === 'constant') return infix(value, '===', constantValue(module, type));
  if (!isObject(type)) return infix(prefix('typeof ', value), '===', literal(type.kind));
  if (!needsTag(union, type)) return module.callHelper('$isObject', value);
  const [held, position] = [operand(value, PRECEDENCE.atom), positionIn(union, type)];
  return union.shape
    ? atom(matches(childShapes(union.shape)[position], held))
    : infix(atom(`${held}?.tag`), '===', literal(position));
}
