/** The code that finds each pointer to an object that moves. runtime-c/moving.h does the copying. */
import type { Compaction, ObjectType, Type } from '../../ir/index.js';
import { boundOf } from './allocation.js';
import { borrowed } from './conversions.js';
import { STATIC } from './definitions.js';
import { attempt, failIf } from './failures.js';
import { Frame, WORKSPACE_PARAMETER } from './frame.js';
import { globalValue, poolsOf } from './globals.js';
import { stemOf } from './names/traits.js';
import { snakeCase } from './names/words.js';
import {
  BYTES,
  MOVER,
  OK,
  REGION,
  STATUS,
  WORKSPACE,
  builtInStatus,
  helper,
  levelOf,
} from './runtime.js';
import * as c from './syntax/index.js';
import { leadsTo, type Unit } from './unit.js';
import { arrayPart, fieldIn, kindIn } from './values.js';

type Moving = ReadonlySet<ObjectType>;

const mover = c.nameOf(c.fixed('mover'), c.pointerTo(MOVER));
const overflowed = c.pointed(mover, 'overflowed', c.BOOL);
const newLevel = c.member(c.pointed(mover, 'to', WORKSPACE), 'next', BYTES);
const ONE = c.int32Literal(1);

/** Declares a mover, and the pointer to it that the visitors take. */
function startMover(value: c.Expression): c.Block {
  const own = c.nameOf({ name: 'move' }, MOVER);
  return [
    c.declared(own, value),
    c.declared({ ...mover, type: c.constant(mover.type) }, c.addressOf(own)),
  ];
}

function move(pointer: c.Expression, isView = false): c.Statement {
  const moved = helper(isView ? 'sc_move_view' : 'sc_move_block', mover, pointer);
  return c.when(helper('sc_must_move', mover, pointer), [
    c.assigned(pointer, c.cast(pointer.type, moved)),
  ]);
}

/** Visits what the fields, elements or members of a value lead to. */
function visitParts(unit: Unit, type: Type, value: c.Expression, moving: Moving): c.Block {
  const { types } = unit;
  if (type.kind === 'record') {
    return [...type.fields.values()]
      .filter((field) => leadsTo(field.type, moving))
      .map((field) => visit(unit, field.type, fieldIn(types, type, value, field).code, moving));
  }
  if (type.kind === 'union') {
    return type.members.flatMap((held) => {
      const found = leadsTo(held, moving) ? types.memberOf(type, held) : undefined;
      if (found?.name === undefined) return [];
      const part = c.member(value, found.name, types.of(found.place));
      return [c.when(c.infix(kindIn(value), '==', found.tag), [visit(unit, held, part, moving)])];
    });
  }
  if (type.kind !== 'array' || !leadsTo(type.element, moving)) return [];
  const i = c.nameOf({ name: 'i' }, c.INT32);
  const element = c.indexed(arrayPart(types, type, value, 'data'), i);
  const length = arrayPart(types, type, value, 'length');
  return [c.countedLoop(i, length, [visit(unit, type.element, element, moving)])];
}

function visitorBody(unit: Unit, type: Type, value: c.Expression, moving: Moving): c.Block {
  const parts = visitParts(unit, type, value, moving);
  if (type.kind === 'union' || (type.kind === 'record' && !type.byReference)) return parts;
  const moves = moving.has(type as ObjectType);
  const elements =
    moves && type.kind === 'array'
      ? [move(arrayPart(unit.types, type, value, 'data'), type.viewed)]
      : [];
  if (type.kind === 'array' && !type.resizable) return [...elements, ...parts];
  return [
    c.when(c.infix(value, '==', c.NULL), [c.returned()]),
    ...(moves ? [move(value)] : []),
    ...elements,
    ...parts,
  ];
}

function visit(unit: Unit, type: Type, value: c.Expression, moving: Moving): c.Statement {
  const slot = c.nameOf({ name: 'slot' }, c.pointerTo(unit.types.of({ type })));
  const nameFromParts = (): string =>
    `sc_visit_${snakeCase(stemOf(slot.type, unit.api.name).replace(/^sc_/, ''))}`;
  const visitor = unit.definitions.define(
    {
      kind: 'function',
      id: { name: 'sc_visit' },
      linkage: STATIC,
      result: c.VOID,
      parameters: [mover, slot],
      body: visitorBody(unit, type, c.dereferenced(slot), moving),
    },
    { nameFromParts },
  );
  return c.evaluated(c.call(visitor, [mover, c.addressOf(value)], c.VOID));
}

function visitState(unit: Unit, moving: Moving): c.Block {
  return unit.stateGlobals.flatMap((global) =>
    visitParts(unit, global.type, globalValue(unit, global), moving),
  );
}

/** Runs at the top of each pass of a loop that started with the workspace at `start`. */
export function compact(
  frame: Frame,
  { roots, types, threshold }: Compaction,
  start: c.Name,
): c.Block {
  const { unit } = frame;
  const [inner, workspace] = [new Frame(unit), WORKSPACE_PARAMETER];
  const slots = roots.flatMap((root) => {
    const value = frame.variables.get(root);
    if (value === undefined) return [];
    // A parameter that came by address holds older objects, whose pointers are only read.
    const given = value.pointee ? value : borrowed(c.addressOf(value));
    const slot = inner.local(root.name, c.pointerTo(value.pointee?.type ?? unit.types.of(root)));
    const visits = value.pointee
      ? visitParts(unit, root.type, slot, types)
      : [visit(unit, root.type, c.dereferenced(slot), types)];
    return visits.length > 0 ? [{ given, slot, visits }] : [];
  });
  const mark = inner.local('mark', BYTES);
  const levels = inner.local('levels', c.constant(c.arrayType(BYTES, 2)));
  const trip = inner.local('trip', c.INT32);
  const [from, to] = [trip, c.infix(ONE, '-', trip)].map((index) => c.indexed(levels, index));
  const [level, inState] = [levelOf(workspace), visitState(unit, types)];
  const steps = [
    ...startMover(helper('sc_start_trip', workspace, from, to)),
    ...slots.flatMap(({ visits }) => visits),
    ...inState,
    failIf(inner, overflowed, builtInStatus('WORKSPACE_TOO_SMALL')),
    c.assigned(level, newLevel),
  ];
  const isDue = c.infix(
    helper('sc_bytes_between', mark, level),
    '>',
    boundOf(unit, workspace, threshold),
  );
  const state = inState.length > 0 ? [unit.state] : [];
  const id = unit.definitions.define({
    kind: 'function',
    id: { name: 'sc_compact' },
    comment:
      'Once a loop has taken enough above `mark`, keeps only what its later passes can still reach.',
    linkage: STATIC,
    result: STATUS,
    parameters: [...state, workspace, mark, ...slots.map(({ slot }) => slot)],
    body: [
      c.when(isDue, [
        c.declared(levels, c.compound(levels.type, [mark, level])),
        c.countedLoop(trip, c.int32Literal(2), steps),
      ]),
      c.returned(OK),
    ],
  });
  return attempt(
    frame,
    c.call(id, [...state, frame.workspace, start, ...slots.map(({ given }) => given)], STATUS),
  );
}

/** A function of the state, the workspace's memory, the workspace and the status of a call. It gives the final status. */
export function defineKeeping(unit: Unit, moving: Moving): c.Identifier {
  const frame = new Frame(unit);
  const { pools, inUse, filled } = poolsOf(unit);
  const [old, fresh] = ['old', 'fresh'].map((name) => frame.local(name, c.constant(BYTES)));
  const [used, kept, room] = ['used', 'kept', 'room'].map((name) =>
    frame.local(name, c.constant(REGION)),
  );
  const [memory, status] = [
    frame.local('memory', c.pointerTo(c.VOID)),
    frame.local('status', STATUS),
  ];
  const workspace = { ...WORKSPACE_PARAMETER, type: c.pointerTo(c.constant(WORKSPACE)) };
  const [other, tooSmall] = [c.infix(ONE, '-', inUse), builtInStatus('WORKSPACE_TOO_SMALL')];
  const region = (start: c.Expression, size: c.Expression): c.Expression =>
    c.compound(REGION, [start, c.addressOf(c.indexed(start, size))]);
  const keep = [
    c.declared(old, c.cast(BYTES, c.indexed(pools, inUse))),
    c.declared(fresh, c.cast(BYTES, c.indexed(pools, other))),
    c.declared(used, c.compound(REGION, [c.cast(BYTES, memory), levelOf(workspace)])),
    c.declared(kept, region(old, filled)),
    c.declared(room, region(fresh, c.sizeOf(c.indexed(pools, c.int32Literal(0))))),
    ...startMover(helper('sc_start_moving', used, kept, room)),
    ...visitState(unit, moving),
    c.assigned(inUse, other),
    c.assigned(filled, helper('sc_bytes_between', fresh, newLevel)),
    c.when(c.prefixed('!', overflowed), [c.returned(status)]),
  ];
  return unit.definitions.define({
    kind: 'function',
    id: { name: 'sc_keep_state' },
    comment: 'Copies what the state now leads to into its other pool.',
    linkage: STATIC,
    result: STATUS,
    parameters: [unit.state, memory, workspace, status],
    body: [
      c.when(c.infix(status, '!=', tooSmall), keep),
      c.comment('The state would be left pointing into the workspace.'),
      c.evaluated(c.call(c.fixed(`${unit.api.name}_state_init`), [unit.state], c.VOID)),
      c.returned(tooSmall),
    ],
  });
}
