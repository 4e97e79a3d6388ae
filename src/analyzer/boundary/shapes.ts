/** Between the program's own types, which follow from how it uses its values, and the fixed public ones. */
import * as shapes from '../../interface/index.js';
import type { Json, Shape } from '../../interface/index.js';
import { type Container } from '../../interface/index.js';
import {
  BOOLEAN,
  Constant,
  NUMBER,
  UNDEFINED,
  constant,
  isMutable,
  isSameType,
  type Type,
} from '../../ir/index.js';
import { builtInClassOf } from '../builtins/classes.js';
import { problems } from '../problems.js';
import type { Frame } from '../state/frame.js';
import { isSite, widen, type RecordSite } from '../state/sites.js';
import { HOLE, Static, StaticArray, StaticRecord, refuseIfMissing } from '../state/statics.js';
import { numberConstant } from '../values/arithmetic.js';
import { refuseIfTable } from '../values/numbered.js';
import { isNdArrayObject } from '../values/elements.js';
import { refuseAccessors } from '../values/records.js';
import { withOneNdArray } from './ndarrays.js';

/** The type that each shape of a result was made from. */
export const sourceTypes = new WeakMap<Shape, Type>();

/** The fields of an argument that its caller may leave out. */
export const optionalFields = new WeakMap<Shape, readonly string[]>();

export function typedArrayShape(container: Exclude<Container, 'Array'>): shapes.ArrayShape {
  const type =
    (Object.keys(shapes.NUMERIC_TYPES) as shapes.NumericType[]).find(
      (name) => shapes.NUMERIC_TYPES[name].container === container,
    ) ?? 'uint8';
  return { kind: 'array', container, element: { kind: 'scalar', type } };
}

export function unionOf(members: readonly Shape[]): Shape {
  return members.length === 1 ? members[0] : { kind: 'union', members };
}

function describeRecord(
  frame: Frame,
  site: RecordSite,
  shapeOfChild: (child: Type) => Shape,
): Shape {
  if (site.form === 'text') frame.refuse(problems.runTimeString('a result'));
  if (site.form === 'closure')
    frame.refuse(problems.entryType('the result is or holds a function'));
  const { container } = site.nature;
  if (container) return typedArrayShape(container as Exclude<Container, 'Array'>);
  const builtIn = builtInClassOf(site.nature);
  if (builtIn) frame.refuse(problems.builtInResult(builtIn));
  refuseAccessors(frame, site.fields);
  refuseIfTable(frame, site, 'returning');
  const fields = [...site.fields.values()].filter(
    ({ name }) => !name.startsWith('#') && !site.nature.hidden?.includes(name),
  );
  if (site.form === 'tuple')
    return { kind: 'tuple', items: fields.map(({ type }) => shapeOfChild(type)) };
  return {
    kind: 'record',
    fields: fields.map(({ name, type }) => ({ name, shape: shapeOfChild(type) })),
    ...(frame.session.target !== 'c' && isNdArrayObject(site) && { isNdArray: true }),
  };
}

/** The shape of a plain number. */
export function realShape({ session }: Frame): shapes.ScalarShape {
  return session.isSingle ? shapes.SINGLE : shapes.DOUBLE;
}

function describeType(frame: Frame, type: Type, shapeOfChild: (child: Type) => Shape): Shape {
  switch (type.kind) {
    case 'never':
    case 'number':
      return { ...realShape(frame) };
    case 'boolean':
      return { ...shapes.BOOLEAN };
    case 'constant':
      if (type === HOLE) return { ...realShape(frame) };
      refuseIfMissing(type);
      if (type.value instanceof Static)
        frame.refuse(problems.entryType('the result is or holds a function'));
      return type.value === undefined
        ? { kind: 'constant' }
        : { kind: 'constant', value: type.value as Json };
    case 'record':
      return describeRecord(frame, type as RecordSite, shapeOfChild);
    case 'array':
      return {
        kind: 'array',
        container: type.container,
        element: type.numeric ? { kind: 'scalar', type: type.numeric } : shapeOfChild(type.element),
      };
    case 'union': {
      const members = withOneNdArray(frame, type.members)
        .filter((member) => !isSameType(member, HOLE))
        .map(shapeOfChild);
      // An array and one that lies over another's bytes are of one kind to a caller.
      const kinds = members.map((member) => (member.kind === 'array' ? member.container : member));
      return unionOf(members.filter((_, i) => kinds.indexOf(kinds[i]) === i));
    }
  }
}

/** Numbers and booleans always have storage, so that a result's layout does not depend on what was folded. */
export function shapeOf(frame: Frame, given: Type, open: readonly Type[] = []): Shape {
  const type = widen(frame.sites.asMember(given));
  if (open.includes(type))
    frame.refuse(
      problems.unboundedLifetime(
        'the result contains objects of its own type',
        'Link them by index.',
      ),
    );
  const shape = describeType(frame, type, (child) => shapeOf(frame, child, [...open, type]));
  if (!sourceTypes.has(shape)) sourceTypes.set(shape, type);
  return shape;
}

const publicTypes = new WeakMap<Shape, Type>();

function makePublicType(shape: Shape): Type {
  const children = shapes.childShapes(shape).map(publicType);
  if (shape.kind === 'scalar') return shape.type === 'boolean' ? BOOLEAN : NUMBER;
  if (shape.kind === 'constant')
    return typeof shape.value === 'object' && shape.value !== null
      ? UNDEFINED
      : constant(shape.value);
  if (shape.kind === 'union') return { kind: 'union', members: children, shape };
  if (shape.kind === 'array') {
    const { container, element } = shape;
    const numeric =
      element.kind === 'scalar' && element.type !== 'boolean' ? element.type : undefined;
    return {
      kind: 'array',
      id: -1,
      container,
      numeric,
      element: children[0],
      written: true,
      resizable: false,
      viewed: false,
      shape,
    };
  }
  const names =
    shape.kind === 'record'
      ? shape.fields.map((field) => field.name)
      : children.map((_, i) => String(i));
  const fields = new Map(
    names.map((name, i) => [name, { name, type: children[i], written: false }]),
  );
  return {
    kind: 'record',
    id: -1,
    name: 'public',
    form: shape.kind === 'tuple' ? 'tuple' : 'object',
    fields,
    byReference: false,
    shape,
  };
}

export function publicType(shape: Shape): Type {
  const type = publicTypes.get(shape) ?? makePublicType(shape);
  publicTypes.set(shape, type);
  return type;
}

export function constantOf(frame: Frame, value: Json | undefined): Constant {
  if (typeof value === 'number') return numberConstant(frame, value);
  if (typeof value !== 'object' || value === null) return constant(value);
  if (Array.isArray(value))
    return constant(
      new StaticArray(
        undefined,
        'Array',
        value.map((item) => constantOf(frame, item)),
      ),
    );
  const fields = Object.entries(value).map(([name, field]): [string, Constant] => [
    name,
    constantOf(frame, field),
  ]);
  return constant(
    new StaticRecord(undefined, { form: 'object', name: 'options' }, new Map(fields)),
  );
}

/** The type that each part of an argument was given inside the program. */
export const importedTypes = new WeakMap<Shape, Type>();

/** For an argument's array that shares its type with a growing list, whether it is itself written. */
export const copyFacts = new WeakMap<Shape, { written: boolean }>();

export function isWritten(frame: Frame, shape: Shape): boolean {
  if (copyFacts.get(shape)?.written === false) return false;
  const imported = importedTypes.get(shape);
  const type = imported && frame.sites.asMember(imported);
  return (type?.kind === 'record' || type?.kind === 'array') && isMutable(type);
}

export function isCompared(frame: Frame, shape: Shape): boolean {
  const imported = importedTypes.get(shape);
  const type = imported && frame.sites.resolve(imported);
  return type !== undefined && isSite(type) && type.compared === true;
}

export function mapChildren(shape: Shape, inner: (child: Shape) => Shape): Shape {
  if (shape.kind === 'array') return { ...shape, element: inner(shape.element) };
  if (shape.kind === 'tuple') return { ...shape, items: shape.items.map(inner) };
  if (shape.kind === 'record')
    return {
      ...shape,
      fields: shape.fields.map((field) => ({ ...field, shape: inner(field.shape) })),
    };
  return shape.kind === 'union' ? { ...shape, members: shape.members.map(inner) } : { ...shape };
}

/** A copy whose every part is its own object, so that each can have its own imported type. */
export function copyShape(shape: Shape): Shape {
  const copy = mapChildren(shape, copyShape);
  const source = sourceTypes.get(shape);
  if (source) sourceTypes.set(copy, source);
  optionalFields.set(copy, optionalFields.get(shape) ?? []);
  return copy;
}

/** An argument's shape, marked where the program may write to it or compare it. */
export function withWrites(frame: Frame, shape: Shape): Shape {
  const copy = mapChildren(shape, (child) => withWrites(frame, child));
  if (shape.kind === 'constant') return copy;
  if (isWritten(frame, shape)) Object.assign(copy, { written: true });
  // Only the node target's wrapper can, and must, keep track of which object is which.
  if (frame.session.target === 'node' && isCompared(frame, shape))
    Object.assign(copy, { compared: true });
  return copy;
}
