/** New arrays and objects, on the stack or in the workspace. */
import { Polynomial, hasStorage, referencesIn } from '../../ir/index.js';
import type { Allocate, ArrayType, ObjectType, RecordType } from '../../ir/index.js';
import { addressOf, atom, declarator, dereferenced, initialiser } from './code.js';
import { failIf } from './failures.js';
import type { Frame } from './frame.js';
import { plain, type Line } from './lines.js';
import { asInteger } from './numbers.js';
import { elementPlace } from './types.js';
import type { Unit } from './unit.js';
import { recordContents } from './values.js';

/** A bound in C, with `nameOf` for the length of each argument. */
export function polynomialText(bound: Polynomial, nameOf: (symbol: string) => string): string {
  const terms = bound.terms.map(({ coefficient, symbols }) => {
    const factor = Math.ceil(coefficient);
    return [
      ...(factor === 1 && symbols.length > 0 ? [] : [`${factor}u`]),
      ...symbols.map(nameOf),
    ].join(' * ');
  });
  return terms.join(' + ') || '0u';
}

/** A bound inside a function, which finds the lengths of the arguments in the workspace. */
export function boundText({ inputLengths }: Unit, bound: Polynomial): string {
  return polynomialText(bound, (symbol) => {
    if (!inputLengths.includes(symbol)) inputLengths.push(symbol);
    return `workspace->lengths[${inputLengths.indexOf(symbol)}]`;
  });
}

/** The C objects that an allocation on the stack stands for. */
export function declareStorage(frame: Frame, { variable, capacity }: Allocate): Line[] {
  const { types } = frame.unit;
  const type = variable.type as ObjectType;
  const object = type.kind === 'record' || type.resizable ? frame.local(variable.name) : undefined;
  const items = type.kind === 'array' ? frame.local(`${variable.name}_items`) : undefined;
  frame.storage.set(variable, { object, items });
  const count = Math.max(capacity?.constant ?? 0, 1);
  return plain(
    ...(items && type.kind === 'array'
      ? [`${declarator(types.of(elementPlace(type)), items)}[${count}];`]
      : []),
    ...(object ? [`${declarator(types.objectOf(type), object)};`] : []),
  );
}

function take(frame: Frame, count: string, type: string): string {
  const taker = frame.unit.program.movesObjects ? 'sc_take_movable' : 'sc_take';
  return `${taker}(workspace, ${count}, sizeof(${type}))`;
}

function requireRoom(frame: Frame, pointer: string): Line[] {
  return failIf(frame, `${pointer} == NULL`, 'SC_WORKSPACE_TOO_SMALL');
}

/** A record, or the header of a growing array, with its first contents. */
function place(frame: Frame, { variable }: Allocate, contents: string): Line[] {
  const { types } = frame.unit;
  const object = frame.storage.get(variable)?.object;
  if (object !== undefined && !variable.mutable) {
    frame.variables.set(variable, addressOf(atom(object)));
    return plain(`${object} = ${contents};`);
  }
  const name = frame.bind(variable);
  const pointer = object
    ? `&${object}`
    : take(frame, '1', types.objectOf(variable.type as ObjectType));
  return [
    ...plain(`${declarator(types.of(variable), name)} = ${pointer};`),
    ...(object ? [] : requireRoom(frame, name)),
    ...plain(`${dereferenced(atom(name)).text} = ${contents};`),
  ];
}

function allocateArray(frame: Frame, statement: Allocate, type: ArrayType): Line[] {
  const { unit } = frame;
  const { variable, capacity = Polynomial.ZERO } = statement;
  const [struct, element] = [unit.types.objectOf(type), unit.types.of(elementPlace(type))];
  const lines: Line[] = [];
  const named = (wanted: string, text: string): string => {
    if (/^[\w.]+$/.test(text)) return text;
    const name = frame.local(`${variable.name}_${wanted}`);
    lines.push(...plain(`const int32_t ${name} = ${text};`));
    return name;
  };
  const length = named('length', statement.length ? asInteger(frame, statement.length).text : '0');
  const items = frame.storage.get(variable)?.items;
  const isKnown = items !== undefined || (capacity.constant !== undefined && length === '0');
  const room = !type.resizable
    ? length
    : named(
        'capacity',
        isKnown
          ? String(capacity.constant)
          : `sc_capacity(${boundText(unit, capacity)}, ${length})`,
      );
  const memory = items ?? take(frame, room, element);
  let data: string;
  if (type.resizable) {
    lines.push(...place(frame, statement, `(${struct}){${memory}, ${length}, ${room}}`));
    data = items ?? `${frame.variables.get(variable)?.text}->data`;
  } else {
    const name = frame.bind(variable);
    const qualifier = variable.mutable || frame.moved.has(variable) ? '' : 'const ';
    lines.push(...plain(`${qualifier}${struct} ${name} = {${memory}, ${length}};`));
    data = items ?? `${name}.data`;
  }
  if (items === undefined) lines.push(...requireRoom(frame, data));
  // What moves objects follows every pointer that it finds.
  const holdsPointers = unit.program.movesObjects && referencesIn(type.element).size > 0;
  const holdsValues = type.numeric !== undefined || hasStorage(type.element);
  if (holdsValues && (statement.cleared || holdsPointers) && length !== '0') {
    lines.push(
      ...plain(
        `sc_memset(${data}, 0, ${items ? `sizeof ${items}` : `(size_t)${length} * sizeof(${element})`});`,
      ),
    );
  }
  return lines;
}

export function allocate(frame: Frame, statement: Allocate): Line[] {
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
  if (!isUndeclared) return place(frame, statement, contents.text);
  if (variable.mutable)
    return [...declareStorage(frame, statement), ...place(frame, statement, contents.text)];
  const name = frame.local(variable.name);
  frame.variables.set(variable, addressOf(atom(name)));
  return plain(`${declarator(frame.unit.types.objectOf(type), name)} = ${initialiser(contents)};`);
}
