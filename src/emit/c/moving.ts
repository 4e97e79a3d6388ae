/** The code that finds each pointer to an object that moves. runtime-c/moving.h does the copying. */
import type { Compaction, ObjectType, Type } from '../../ir/index.js';
import { boundOf } from './allocation.js';
import { STATIC } from './definitions.js';
import { failIf } from './failures.js';
import type { Frame } from './frame.js';
import { globalValue, poolsOf } from './globals.js';
import { BYTES, MOVER, REGION, WORKSPACE, builtInStatus, helper, levelOf } from './runtime.js';
import * as c from './syntax/index.js';
import { leadsTo, type Unit } from './unit.js';
import { arrayPart, fieldIn, kindIn } from './values.js';

type Moving = ReadonlySet<ObjectType>;

const mover = c.nameOf(c.fixed('mover'), c.pointerTo(MOVER));
const overflowed = c.pointed(mover, 'overflowed', c.BOOL);
const newLevel = c.member(c.pointed(mover, 'to', WORKSPACE), 'next', BYTES);
const ONE = c.int32Literal(1);

function startMover(value: c.Expression): c.Statement {
  const type = c.arrayType(MOVER, 1);
  return c.declared({ ...mover, type }, c.compound(type, [value]));
}

function move(pointer: c.Expression, isView = false): c.Statement {
  const how = c.nameOf(c.fixed(isView ? 'sc_move_view' : 'sc_move_block'), c.VOID);
  return c.evaluated(helper('SC_MOVE', mover, pointer, how));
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
  const visitor = unit.definitions.define({
    kind: 'function',
    id: { name: 'sc_visit' },
    linkage: STATIC,
    result: c.VOID,
    parameters: [mover, slot],
    body: visitorBody(unit, type, c.dereferenced(slot), moving),
  });
  return c.evaluated(c.call(visitor, [mover, c.addressOf(value)], c.VOID));
}

function visitState(unit: Unit, moving: Moving): c.Block {
  return unit.stateGlobals.flatMap((global) =>
    visitParts(unit, global.type, globalValue(unit, global), moving),
  );
}

/** Runs at the top of each pass of a loop that started with the workspace at `mark`. */
export function compact(
  frame: Frame,
  { roots, types, threshold }: Compaction,
  mark: c.Name,
): c.Statement {
  const { unit, workspace } = frame;
  const visits = roots.flatMap((root) => {
    const value = frame.variables.get(root);
    if (value === undefined) return [];
    frame.read.add(root);
    if (value.pointee) return visitParts(unit, root.type, value, types);
    // A parameter that came by address holds older objects, whose pointers are only read.
    const borrowed = c.pointerOf(value);
    const slot = borrowed && c.dereferenced(c.cast(c.pointerTo(unit.types.of(root)), borrowed));
    return [visit(unit, root.type, slot ?? value, types)];
  });
  const levels = c.nameOf(c.fixed('sc_levels'), c.constant(c.arrayType(BYTES, 2)));
  const trip = c.nameOf(c.fixed('sc_trip'), c.INT);
  const [from, to] = [trip, c.infix(ONE, '-', trip)].map((index) => c.indexed(levels, index));
  const level = levelOf(workspace);
  const steps = [
    startMover(helper('sc_start_trip', workspace, from, to)),
    ...visits,
    ...visitState(unit, types),
    failIf(frame, overflowed, builtInStatus('WORKSPACE_TOO_SMALL')),
    c.assigned(level, newLevel),
  ];
  const used = c.cast(c.SIZE, c.infix(level, '-', mark));
  return c.when(c.infix(used, '>', boundOf(frame, threshold)), [
    c.comment('Keeps only what later passes can still reach.'),
    c.declared(levels, c.compound(levels.type, [mark, level])),
    c.countedLoop(trip, c.int32Literal(2), steps),
  ]);
}

/** A function that copies what the state now leads to into its other pool. It is false if that did not fit. */
export function defineKeeping(unit: Unit, moving: Moving): c.Identifier {
  const { pools, inUse, filled } = poolsOf(unit);
  const [old, fresh] = ['old', 'fresh'].map((name) => c.nameOf({ name }, c.constant(BYTES)));
  const [kept, room] = ['kept', 'room'].map((name) => c.nameOf({ name }, c.constant(REGION)));
  const used = c.nameOf({ name: 'used' }, REGION);
  const other = c.infix(ONE, '-', inUse);
  const region = (start: c.Expression, size: c.Expression): c.Expression =>
    c.compound(REGION, [start, c.infix(start, '+', size)]);
  return unit.definitions.define({
    kind: 'function',
    id: { name: 'sc_keep_state' },
    linkage: STATIC,
    result: c.BOOL,
    parameters: [unit.state, used],
    body: [
      c.declared(old, c.cast(BYTES, c.indexed(pools, inUse))),
      c.declared(fresh, c.cast(BYTES, c.indexed(pools, other))),
      c.declared(kept, region(old, filled)),
      c.declared(room, region(fresh, c.sizeOf(c.indexed(pools, c.int32Literal(0))))),
      startMover(helper('sc_start_moving', used, kept, room)),
      ...visitState(unit, moving),
      c.assigned(inUse, other),
      c.assigned(filled, c.cast(c.SIZE, c.infix(newLevel, '-', fresh))),
      c.returned(c.prefixed('!', overflowed)),
    ],
  });
}
