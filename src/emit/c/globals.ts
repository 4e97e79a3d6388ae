/** Module-level objects: const data where nothing changes them, else members of the caller's state. */
import { NamePool, cIdentifier } from '../../interface/index.js';
import { hasStorage, someExpression } from '../../ir/index.js';
import type { ArrayType, Expression, Global } from '../../ir/index.js';
import {
  addressOf,
  atom,
  cast,
  compound,
  declarator,
  indexed,
  initialiser,
  int32Literal,
  pointerTo,
  type Code,
} from './code.js';
import { OWN_NAME } from './definitions.js';
import { Frame } from './frame.js';
import { braced, plain, textOf, type Line } from './lines.js';
import { elementPlace } from './types.js';
import type { Unit } from './unit.js';
import { arrayOf, recordContents, valueFor } from './values.js';

function constDeclarator(type: string, name: string): string {
  return type.endsWith('*') ? `static ${type}const ${name}` : `static const ${type} ${name}`;
}

function elementValues(unit: Unit, type: ArrayType, items: readonly Expression[]): Code[] {
  const [frame, place] = [new Frame(unit), elementPlace(type)];
  if (!type.numeric && !hasStorage(type.element)) return [];
  return items.map((item) => valueFor(frame, item, place));
}

/** Several values a line. */
function rows(values: readonly string[]): Line[] {
  const lines = [''];
  for (const value of values) {
    const last = lines.length - 1;
    if (lines[last] && lines[last].length + value.length > 94) lines.push(`${value},`);
    else lines[last] += `${lines[last] && ' '}${value},`;
  }
  return plain(lines.join('\n'));
}

/** Equal objects stay apart, since the source can tell them apart. */
function defineData(unit: Unit, wanted: string, lines: Line[]): string {
  const name = unit.definitions.claimForData(cIdentifier(wanted));
  unit.definitions.add('data', name, lines);
  return name;
}

function defineTable(unit: Unit, wanted: string, type: ArrayType, values: readonly Code[]): string {
  const head = constDeclarator(
    unit.types.of(elementPlace(type)),
    `${OWN_NAME}[${Math.max(values.length, 1)}]`,
  );
  const body = rows(values.map(initialiser));
  return defineData(
    unit,
    wanted,
    body.length > 1
      ? braced(`${head} =`, body, '};')
      : plain(`${head} = {${textOf(body).slice(0, -1) || '0'}};`),
  );
}

function constantObject(unit: Unit, name: string, type: string, value: Code): Code {
  const object = atom(
    defineData(unit, name, plain(`${constDeclarator(type, OWN_NAME)} = ${initialiser(value)};`)),
  );
  return { ...cast(pointerTo(type), addressOf(object)), pointee: object };
}

function constantValue(unit: Unit, { name, type, contents }: Global): Code {
  const { types } = unit;
  if (type.kind === 'record') {
    const value = recordContents(new Frame(unit), type, contents as Map<string, Expression>);
    return constantObject(unit, name, types.objectOf(type), value);
  }
  const items = contents as readonly Expression[];
  const table = atom(defineTable(unit, name, type, elementValues(unit, type, items)));
  const data = { ...cast(pointerTo(types.of(elementPlace(type))), table), pointee: table };
  const length = int32Literal(items.length);
  if (!type.resizable) return arrayOf(types, type, data, length);
  const header = types.objectOf(type);
  return constantObject(
    unit,
    `${name}_list`,
    header,
    compound(header, [data.text, length.text, length.text]),
  );
}

export function globalValue(unit: Unit, global: Global): Code {
  const code = unit.globals.get(global) ?? constantValue(unit, global);
  unit.globals.set(global, code);
  return code;
}

/** The state's members, and the statements that give them their first values. */
export interface State {
  readonly members: string[];
  readonly start: () => Line[];
}

const POOL_MEMBERS = ['pools', 'pool_in_use', 'pool_used'];

function isZero(value: Code): boolean {
  return /^(0|0u|0\.0|false|\(float\)0\.0|\{0\})$/.test(initialiser(value));
}

function startElements(
  unit: Unit,
  { name, contents }: Global,
  type: ArrayType,
  data: Code,
): string[] {
  const items = contents as readonly Expression[];
  const values = elementValues(unit, type, items);
  if (values.every(isZero)) return [];
  const pointsAtState = items.some((item) =>
    someExpression(item, (inner) => inner.kind === 'global' && inner.global.inState),
  );
  if (pointsAtState || values.length <= 4) {
    return values.map((value, i) => `${indexed(data, atom(String(i))).text} = ${value.text};`);
  }
  const table = defineTable(unit, `${name}_at_start`, type, values);
  return [`sc_memcpy(${data.text}, ${table}, sizeof ${table});`];
}

/** Gives each changing global its place in the state. */
export function layOutState(unit: Unit): State {
  const { types } = unit;
  const names = new NamePool(POOL_MEMBERS);
  const members: string[] = [];
  const add = (type: string, wanted: string, suffix = ''): Code => {
    const name = names.claim(cIdentifier(wanted));
    members.push(`${declarator(type, name)}${suffix};`);
    return atom(`state->${name}`);
  };
  const starts = unit.stateGlobals.map((global): (() => string[]) => {
    const { name, type, contents } = global;
    if (type.kind === 'record') {
      const object = add(types.objectOf(type), name);
      unit.globals.set(global, addressOf(object));
      return () => {
        const value = recordContents(new Frame(unit), type, contents as Map<string, Expression>);
        return isZero(value) ? [] : [`${object.text} = ${value.text};`];
      };
    }
    const { length } = contents as readonly Expression[];
    const capacity = type.resizable ? (global.capacity ?? length) : length;
    const data = add(
      types.of(elementPlace(type)),
      type.resizable ? `${name}_items` : name,
      `[${Math.max(capacity, 1)}]`,
    );
    const header = type.resizable ? add(types.objectOf(type), name) : undefined;
    unit.globals.set(
      global,
      header ? addressOf(header) : arrayOf(types, type, data, int32Literal(length)),
    );
    return () => [
      ...(header
        ? [`${header.text} = (${types.objectOf(type)}){${data.text}, ${length}, ${capacity}};`]
        : []),
      ...startElements(unit, global, type, data),
    ];
  });
  const { statePool } = unit.program;
  if (statePool !== undefined) {
    members.push(
      '/* Objects made in one call and kept for the next. The two pools take turns. */',
      `uint64_t pools[2][${Math.max(Math.ceil(statePool / 8), 1)}];`,
      'int32_t pool_in_use;',
      'size_t pool_used;',
    );
  }
  return {
    members,
    start: () =>
      plain('sc_memset(state, 0, sizeof *state);', ...starts.flatMap((start) => start())),
  };
}
