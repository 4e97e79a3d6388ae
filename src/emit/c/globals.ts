/** Module-level objects: const data where nothing changes them, else members of the caller's state. */
import { NamePool, STATE_FAILURES, cIdentifier } from '../../interface/index.js';
import { someExpression } from '../../ir/index.js';
import type { ArrayType, Expression, Global } from '../../ir/index.js';
import { borrowed } from './conversions.js';
import { Frame } from './frame.js';
import { helper } from './runtime.js';
import * as c from './syntax/index.js';
import { elementPlace, holdsValue } from './types.js';
import type { Unit } from './unit.js';
import { arrayOf, recordContents, valueFor } from './values.js';

function elementValues(unit: Unit, type: ArrayType, items: readonly Expression[]): c.Expression[] {
  const [frame, place] = [new Frame(unit), elementPlace(type)];
  return holdsValue(place) ? items.map((item) => valueFor(frame, item, place)) : [];
}

/** Equal objects stay apart, since the source can tell them apart. */
function defineData(
  { definitions }: Unit,
  wanted: string,
  own: c.Type,
  value: c.Expression,
  comment?: string,
): c.Name {
  const [id, type] = [{ name: cIdentifier(wanted) }, c.constant(own)];
  return c.nameOf(
    definitions.add({ kind: 'data', id, type, value: c.initialiser(value), comment }),
    type,
  );
}

/** Elements that hold nothing have no `values`, so the `length` is given apart. */
function defineTable(
  unit: Unit,
  wanted: string,
  type: ArrayType,
  values: readonly c.Expression[],
  length: number,
  comment?: string,
): c.Name {
  const table = c.arrayType(unit.types.of(elementPlace(type)), Math.max(length, 1));
  return defineData(unit, wanted, table, c.compound(table, values.map(c.initialiser)), comment);
}

/** An array of no elements is declared with one. */
function lengthOf(array: c.Expression, count: number): c.Expression {
  return count > 0 ? helper('SC_LENGTH', array) : c.int32Literal(0);
}

function constantObject(unit: Unit, name: string, type: c.Type, value: c.Expression): c.Expression {
  const object = defineData(unit, name, type, value);
  return { ...borrowed(c.addressOf(object)), pointee: object };
}

function constantValue(unit: Unit, { name, comment, type, contents }: Global): c.Expression {
  const { types } = unit;
  if (type.kind === 'record') {
    const value = recordContents(new Frame(unit), type, contents as Map<string, Expression>);
    return constantObject(unit, name, types.objectOf(type), value);
  }
  const items = contents as readonly Expression[];
  const values = elementValues(unit, type, items);
  const table = defineTable(unit, name, type, values, items.length, comment);
  const data = { ...borrowed(table), pointee: table };
  // Clang warns of a table that only `sizeof` uses, as one that holds nothing may be.
  const length = holdsValue(elementPlace(type))
    ? lengthOf(table, items.length)
    : c.int32Literal(items.length);
  if (!type.resizable) return arrayOf(types, type, data, length);
  const header = types.objectOf(type);
  return constantObject(unit, `${name}_list`, header, c.compound(header, [data, length, length]));
}

export function globalValue(unit: Unit, global: Global): c.Expression {
  const code = unit.globals.get(global) ?? constantValue(unit, global);
  unit.globals.set(global, code);
  return code;
}

function poolMembers({ program }: Unit): c.Member[] {
  const words = Math.max(Math.ceil((program.statePool ?? 0) / 8), 1);
  const comment = 'Objects made in one call and kept for the next. The two pools take turns.';
  return [
    { name: 'pools', type: c.arrayType(c.arrayType(c.UINT64, words), 2), comment },
    { name: 'pool_in_use', type: c.INT32 },
    { name: 'pool_used', type: c.SIZE },
  ];
}

export function poolsOf(unit: Unit): Record<'pools' | 'inUse' | 'filled', c.Expression> {
  const [pools, inUse, filled] = poolMembers(unit).map(({ name, type }) =>
    c.pointed(unit.state, name, type),
  );
  return { pools, inUse, filled };
}

const HOME: c.Member = {
  name: 'home',
  type: c.pointerTo(c.constant(c.VOID)),
  comment: 'Its own address, which tells it from a copy whose pointers lead to the original.',
};

export function refuseMovedState(unit: Unit): c.Block {
  if (!unit.statePointsIntoItself) return [];
  const isMoved = c.infix(c.pointed(unit.state, HOME.name, HOME.type), '!=', unit.state);
  return [c.evaluated(helper('SC_FAIL_IF', isMoved, unit.statusOf(STATE_FAILURES.moved)))];
}

function isZero(value: c.Expression): boolean {
  if (value.kind === 'cast') return isZero(value.operand);
  if (value.kind === 'compound') return value.items.length === 0;
  return c.isLiteral(value, 0) || c.isLiteral(value, false);
}

function startElements(
  unit: Unit,
  { name, contents }: Global,
  type: ArrayType,
  data: c.Expression,
): c.Block {
  const items = contents as readonly Expression[];
  const values = elementValues(unit, type, items);
  if (values.every(isZero)) return [];
  const pointsAtState = items.some((item) =>
    someExpression(item, (inner) => inner.kind === 'global' && inner.global.inState),
  );
  if (pointsAtState || values.length <= 4)
    return values.map((value, i) => c.assigned(c.indexed(data, c.int32Literal(i)), value));
  const table = defineTable(unit, `${name}_at_start`, type, values, items.length);
  return [c.evaluated(helper('sc_memcpy', data, table, c.sizeOf(table)))];
}

/** The struct in which each changing global has its place, and the function that starts it. */
export function defineState(unit: Unit): { struct: c.Definition; init: c.Definition } {
  const { types, state } = unit;
  const names = new NamePool([HOME, ...poolMembers(unit)].map(({ name }) => name));
  const members: c.Member[] = [];
  const add = (type: c.Type, wanted: string, comment?: string): c.Expression => {
    const name = names.claim(cIdentifier(wanted));
    members.push({ name, type, comment });
    return c.pointed(state, name, type);
  };
  const starts = unit.stateGlobals.map((global): (() => c.Block) => {
    const { name, type, contents } = global;
    if (type.kind === 'record') {
      const object = add(types.objectOf(type), name, global.comment);
      unit.globals.set(global, c.addressOf(object));
      return () => {
        const value = recordContents(new Frame(unit), type, contents as Map<string, Expression>);
        return isZero(value) ? [] : [c.assigned(object, value)];
      };
    }
    const { length: count } = contents as readonly Expression[];
    const room = type.resizable ? (global.capacity ?? count) : count;
    const data = add(
      c.arrayType(types.of(elementPlace(type)), Math.max(room, 1)),
      type.resizable ? `${name}_items` : name,
      global.comment,
    );
    unit.stateItems.set(global, data);
    const capacity = lengthOf(data, room);
    const length = type.resizable ? c.int32Literal(count) : capacity;
    const header = type.resizable ? add(types.objectOf(type), name) : undefined;
    unit.globals.set(global, header ? c.addressOf(header) : arrayOf(types, type, data, length));
    return () => [
      ...(header ? [c.assigned(header, c.compound(header.type, [data, length, capacity]))] : []),
      ...startElements(unit, global, type, data),
    ];
  });
  if (unit.program.statePool !== undefined) members.push(...poolMembers(unit));
  const clear = helper('sc_memset', state, c.int32Literal(0), c.sizeOf(c.dereferenced(state)));
  const body = [c.evaluated(clear), ...starts.flatMap((start) => start())];
  if (unit.statePointsIntoItself) {
    members.push(HOME);
    body.push(c.assigned(c.pointed(state, HOME.name, HOME.type), state));
  }
  const comment =
    'The module-level variables that change. Its members are not part of the interface.';
  const name = `${unit.api.name}_state`;
  return {
    struct: { kind: 'struct', id: c.fixed(name), members, comment },
    init: {
      kind: 'function',
      id: c.fixed(`${name}_init`),
      result: c.VOID,
      parameters: [state],
      body,
    },
  };
}
