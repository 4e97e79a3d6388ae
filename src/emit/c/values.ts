/** Values of any type: reading them from where they are, and building objects. */
import { hasStorage, lengthOf } from '../../ir/index.js';
import type {
  ArrayType,
  Call,
  Expression,
  Field,
  RecordType,
  Type,
  UnionType,
} from '../../ir/index.js';
import {
  atom,
  called,
  choice,
  compound,
  dereferenced,
  indexed,
  infix,
  initialiser,
  member,
  pointed,
} from './code.js';
import type { Code } from './code.js';
import { condition } from './conditions.js';
import type { Frame } from './frame.js';
import { globalValue } from './globals.js';
import { asInteger, numberFor } from './numbers.js';
import { argumentFor } from './passing.js';
import { elementPlace, isPlainEnumeration, type CTypes, type Place } from './types.js';

export interface Located {
  readonly code: Code;
  readonly place: Place;
}

export function arrayPart(type: ArrayType, array: Code, part: 'data' | 'length'): Code {
  return array.parts?.[part] ?? (type.resizable ? pointed : member)(array, part);
}

export function dataOf(frame: Frame, array: Expression): Code {
  return arrayPart(array.type as ArrayType, objectValue(frame, array), 'data');
}

export function arrayOf(types: CTypes, type: ArrayType, data: Code, length: Code): Code {
  return { ...compound(types.objectOf(type), [data.text, length.text]), parts: { data, length } };
}

export function fieldIn(types: CTypes, type: RecordType, object: Code, field: Field): Located {
  const { name, place } = types.fieldPart(type, field.name);
  if (name === undefined) return { code: dereferenced(object), place };
  return { code: (type.byReference ? pointed : member)(object, name), place };
}

export function elementOf(frame: Frame, array: Expression, index: Expression): Located {
  return {
    code: indexed(dataOf(frame, array), asInteger(frame, index)),
    place: elementPlace(array.type as ArrayType),
  };
}

export function callOf(frame: Frame, { callee, args }: Call, result?: Code): Code {
  const { unit } = frame;
  return called(
    unit.functionNames.get(callee) ?? callee.name,
    ...(unit.usesState(callee) ? [atom('state')] : []),
    ...(unit.usesWorkspace(callee) ? [atom('workspace')] : []),
    ...callee.parameters.flatMap((parameter, i) =>
      hasStorage(parameter.type) ? [argumentFor(frame, callee, parameter, args[i])] : [],
    ),
    ...(result ? [result] : []),
  );
}

/** A value that is stored somewhere or comes from a call, with the type that it has in C. */
export function load(frame: Frame, node: Expression): Located {
  const { types } = frame.unit;
  const place: Place = { type: node.type };
  switch (node.kind) {
    case 'variable': {
      const code = frame.variables.get(node.variable);
      if (code === undefined)
        throw new TypeError(`${node.variable.name} is read outside its scope`);
      frame.read.add(node.variable);
      return { code, place: node.variable };
    }
    case 'global':
      return { code: globalValue(frame.unit, node.global), place };
    case 'call':
      return { code: callOf(frame, node), place: node.callee.result };
    case 'field':
      return fieldIn(
        types,
        node.object.type as RecordType,
        objectValue(frame, node.object),
        node.field,
      );
    case 'element':
      return elementOf(frame, node.array, node.index);
    case 'length':
      return {
        code: arrayPart(node.array.type as ArrayType, objectValue(frame, node.array), 'length'),
        place,
      };
    case 'unwrap': {
      const held = objectValue(frame, node.value);
      if (node.type.kind === 'union') return { code: held, place };
      const found = types.memberOf(node.value.type as UnionType, node.type);
      if (found?.name) return { code: member(held, found.name), place: found.place };
      return { code: zeroOf(types, place), place };
    }
    default:
      throw new TypeError(`a ${node.kind} is not stored anywhere`);
  }
}

export function zeroOf(types: CTypes, place: Place): Code {
  const name = types.of(place);
  if (name.endsWith('*')) return { ...atom(`((${name})NULL)`), braces: 'NULL' };
  return /^(bool|double|float|u?int\d+_t)$/.test(name) ? atom('0') : compound(name, []);
}

/** A record's contents, in which a field that is not given is zero. */
export function recordContents(
  frame: Frame,
  type: RecordType,
  values: ReadonlyMap<string, Expression>,
): Code {
  const { types } = frame.unit;
  const parts = types.partsOf(type);
  const items: [name: string, value: string][] = [];
  for (const [i, field] of [...type.fields.values()].entries()) {
    if (!hasStorage(field.type)) continue;
    const { name, place } = parts[i];
    const given = values.get(field.name);
    const value = given && valueFor(frame, given, place);
    if (name === undefined) return value ?? zeroOf(types, place);
    if (value) items.push([name, initialiser(value)]);
  }
  const isComplete = items.length === parts.filter(({ name }) => name).length;
  // cppcheck takes `.a = {.a = x}` for two assignments to one place.
  const repeatsName = items.some(([name, value]) => value.includes(`.${name} = `));
  if (!isComplete || (type.form !== 'tuple' && !repeatsName)) {
    return compound(
      types.objectOf(type),
      items.map(([name, value]) => `.${name} = ${value}`),
    );
  }
  const inOrder = items.map(([, value]) => value);
  return compound(
    types.objectOf(type),
    items[0]?.[0] === 'item[0]' ? [`{${inOrder.join(', ')}}`] : inOrder,
  );
}

function wrap(frame: Frame, type: UnionType, wanted: Type, value: Expression): Code {
  const { types } = frame.unit;
  const found = types.memberOf(type, wanted);
  if (found === undefined) throw new TypeError(`a union has no member that is a ${wanted.kind}`);
  if (isPlainEnumeration(type)) return found.tag;
  const held = found.name
    ? [`.${found.name} = ${initialiser(valueFor(frame, value, found.place))}`]
    : [];
  return compound(types.objectOf(type), [`.kind = ${found.tag.text}`, ...held]);
}

function view(frame: Frame, { type, array, start, length }: Expression & { kind: 'view' }): Code {
  const { types } = frame.unit;
  if (!start && !length && types.of({ type }) === types.of({ type: array.type }))
    return objectValue(frame, array);
  const data = dataOf(frame, array);
  const first = start ? infix(data, '+', asInteger(frame, start)) : data;
  return arrayOf(types, type, first, asInteger(frame, length ?? lengthOf(array)));
}

/** A record, an array or a union. */
export function objectValue(frame: Frame, node: Expression): Code {
  switch (node.kind) {
    case 'record':
      return recordContents(frame, node.type, node.fields);
    case 'wrap':
      return wrap(frame, node.type as UnionType, node.member, node.value);
    case 'view':
      return view(frame, node);
    case 'conditional': {
      const [whenTrue, whenFalse] = [node.whenTrue, node.whenFalse].map((arm) =>
        valueFor(frame, arm, { type: node.type }),
      );
      return choice(condition(frame, node.condition), whenTrue, whenFalse);
    }
    default:
      return load(frame, node).code;
  }
}

/** A value as a place holds it. The place must have storage. */
export function valueFor(frame: Frame, node: Expression, place: Place): Code {
  if (place.numeric || place.type.kind === 'number') return numberFor(frame, node, place);
  if (place.type.kind === 'boolean') return condition(frame, node);
  return hasStorage(node.type) ? objectValue(frame, node) : zeroOf(frame.unit.types, place);
}
