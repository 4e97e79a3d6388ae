/** Where numbers are kept, and what each statement puts there. */
import { childShapes, type ScalarShape, type Shape } from '../../interface/index.js';
import type { Expression, Func, Origin, Program, Statement } from '../nodes.js';
import { isNumber } from '../numbers.js';
import { childTypes, type ArrayType, type Slot, type Type, type UnionType } from '../types.js';
import { eachStatement, eachSubexpression, operandsOf } from '../walk.js';

/** An array's type stands for its elements, and a union's for its number. */
export type Place = Slot | ArrayType | UnionType;

export interface Write {
  readonly place: Place;
  value: Expression;
  replace(value: Expression): void;
  readonly func: Func;
  readonly origin: Origin;
}

/** The place that an expression reads, if it does no more than that. */
export function placeRead(node: Expression): Place | undefined {
  switch (node.kind) {
    case 'variable':
      return node.variable;
    case 'field':
      return node.field;
    case 'call':
      return node.callee.result;
    case 'element':
      return node.array.type as ArrayType;
    case 'unwrap':
      return node.value.type as UnionType;
    default:
      return undefined;
  }
}

type Note = (
  place: Place | undefined,
  value: Expression | undefined,
  replace: Write['replace'],
) => void;

function noteFields(type: Type, values: Map<string, Expression>, note: Note): void {
  if (type.kind !== 'record') return;
  for (const [name, value] of values)
    note(type.fields.get(name), value, (other) => values.set(name, other));
}

function targetOf(node: Statement | Expression, func: Func): Place | undefined {
  switch (node.kind) {
    case 'declare':
    case 'assign':
      return node.variable;
    case 'store':
      return node.field;
    case 'storeElement':
    case 'push':
      return node.array.type as ArrayType;
    case 'return':
      return func.result;
    case 'wrap':
      return node.type as UnionType;
    default:
      return undefined;
  }
}

function noteWrites(node: Statement | Expression, func: Func, note: Note): void {
  if (node.kind === 'record') noteFields(node.type, node.fields, note);
  else if (node.kind === 'allocate') noteFields(node.variable.type, node.fields, note);
  else if (node.kind === 'call')
    node.args.forEach((arg, i) =>
      note(node.callee.parameters[i], arg, (other) => (node.args[i] = other)),
    );
  else if (node.kind !== 'constant' && 'value' in node)
    note(targetOf(node, func), node.value, (other) => (node.value = other));
}

export interface Traffic {
  readonly writes: Write[];
  /** Pairs of types whose arrays are the same memory. */
  readonly views: (readonly [ArrayType, ArrayType])[];
}

export function trafficOf({ functions, globals }: Program): Traffic {
  const traffic: Traffic = { writes: [], views: [] };
  const visitor = (func: Func, origin: Origin): [Note, (node: Expression) => void] => {
    const note: Note = (place, value, replace) => {
      if (place && value && isNumber(value))
        traffic.writes.push({ place, value, replace, func, origin });
    };
    const visit = (node: Expression): void => {
      if (node.kind === 'view') traffic.views.push([node.type, node.array.type as ArrayType]);
      noteWrites(node, func, note);
    };
    return [note, visit];
  };
  for (const func of functions)
    eachStatement(func.body, (statement) => {
      const [note, visit] = visitor(func, statement.line ?? func.origin);
      noteWrites(statement, func, note);
      for (const operand of operandsOf(statement)) eachSubexpression(operand, visit);
    });
  const [note, visit] = visitor(functions[0], functions[0].origin);
  for (const { type, contents } of globals) {
    if (contents instanceof Map) noteFields(type, contents, note);
    else for (const item of contents) note(type as ArrayType, item, () => {});
    for (const value of contents.values()) eachSubexpression(value, visit);
  }
  return traffic;
}

/** The places for numbers inside a value of a type. */
export function placesIn(type: Type, found = new Set<Place>(), seen = new Set<Type>()): Set<Place> {
  if (seen.has(type)) return found;
  seen.add(type);
  if (type.kind === 'record') for (const field of type.fields.values()) found.add(field);
  if (type.kind === 'array' || type.kind === 'union') found.add(type);
  for (const child of childTypes(type)) placesIn(child, found, seen);
  return found;
}

/** The places of a public value, which is itself in `place`, with the type that the signature gives each. */
export function publicPlaces(shape: Shape, type: Type, place: Place): [Place, ScalarShape][] {
  if (shape.kind === 'scalar') return shape.type === 'boolean' ? [] : [[place, shape]];
  if (!('shape' in type && type.shape)) return [];
  const fields = type.kind === 'record' ? [...type.fields.values()] : [];
  return childShapes(type.shape).flatMap((child, i) =>
    publicPlaces(child, childTypes(type)[i], fields[i] ?? type),
  );
}
