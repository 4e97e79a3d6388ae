/** The code that finds each pointer to an object that moves. runtime-c/moving.h does the copying. */
import type { Compaction, ObjectType, Type } from '../../ir/index.js';
import { boundText } from './allocation.js';
import {
  atom,
  cast,
  declarator,
  dereferenced,
  indexed,
  member,
  pointerTo,
  type Code,
} from './code.js';
import { OWN_NAME } from './definitions.js';
import { failIf } from './failures.js';
import type { Frame } from './frame.js';
import { braced, guarded, plain, type Line } from './lines.js';
import { leadsTo, type Unit } from './unit.js';
import { arrayPart, fieldIn } from './values.js';

type Moving = ReadonlySet<ObjectType>;

function move(pointer: Code, how = 'sc_move_block'): Line[] {
  return plain(`SC_MOVE(mover, ${pointer.text}, ${how});`);
}

/** Visits what the fields, elements or members of a value lead to. */
function visitParts(unit: Unit, type: Type, value: Code, moving: Moving): Line[] {
  const { types } = unit;
  if (type.kind === 'record') {
    return [...type.fields.values()].flatMap((field) =>
      leadsTo(field.type, moving)
        ? visit(unit, field.type, fieldIn(types, type, value, field).code, moving)
        : [],
    );
  }
  if (type.kind === 'union') {
    return type.members.flatMap((held) => {
      const found = leadsTo(held, moving) ? types.memberOf(type, held) : undefined;
      if (found?.name === undefined) return [];
      return guarded(
        `${member(value, 'kind').text} == ${found.tag.text}`,
        visit(unit, held, member(value, found.name), moving),
      );
    });
  }
  if (type.kind !== 'array' || !leadsTo(type.element, moving)) return [];
  const element = indexed(arrayPart(type, value, 'data'), atom('i'));
  return braced(
    `for (int32_t i = 0; i < ${arrayPart(type, value, 'length').text}; i++)`,
    visit(unit, type.element, element, moving),
  );
}

function visitorBody(unit: Unit, type: Type, moving: Moving): Line[] {
  const value = dereferenced(atom('slot'));
  const parts = visitParts(unit, type, value, moving);
  if (type.kind === 'union' || (type.kind === 'record' && !type.byReference)) return parts;
  const moves = moving.has(type as ObjectType);
  const elements =
    moves && type.kind === 'array'
      ? move(arrayPart(type, value, 'data'), type.viewed ? 'sc_move_view' : undefined)
      : [];
  if (type.kind === 'array' && !type.resizable) return [...elements, ...parts];
  return [
    ...guarded('*slot == NULL', plain('return;')),
    ...(moves ? move(value) : []),
    ...elements,
    ...parts,
  ];
}

function visit(unit: Unit, type: Type, slot: Code, moving: Moving): Line[] {
  const parameter = declarator(pointerTo(unit.types.of({ type })), 'slot');
  const visitor = braced(
    `static void ${OWN_NAME}(sc_mover *mover, ${parameter})`,
    visitorBody(unit, type, moving),
  );
  return plain(
    `${unit.definitions.define('function', 'sc_visit', visitor)}(mover, &${slot.text});`,
  );
}

export function visitState(unit: Unit, moving: Moving): Line[] {
  return unit.stateGlobals.flatMap((global) =>
    visitParts(unit, global.type, unit.globals.get(global) ?? atom(''), moving),
  );
}

/** Runs at the top of each pass of a loop that started with the workspace at `mark`. */
export function compact(
  frame: Frame,
  { roots, types, threshold }: Compaction,
  mark: string,
): Line[] {
  const { unit } = frame;
  const visits = roots.flatMap((root) => {
    const value = frame.variables.get(root);
    if (value === undefined) return [];
    frame.read.add(root);
    if (value.pointee) return visitParts(unit, root.type, value, types);
    // A parameter that came by address holds older objects, whose pointers are only read.
    const isBorrowed = value.text.startsWith('*');
    const slot = isBorrowed
      ? dereferenced(cast(pointerTo(unit.types.of(root)), atom(value.text.slice(1))))
      : value;
    return visit(unit, root.type, slot, types);
  });
  const trip = [
    ...plain(
      `sc_mover mover[1] = {sc_start_trip(workspace, sc_levels[sc_trip], sc_levels[1 - sc_trip])};`,
    ),
    ...visits,
    ...visitState(unit, types),
    ...failIf(frame, 'mover->overflowed', 'SC_WORKSPACE_TOO_SMALL'),
    ...plain('workspace->next = mover->to.next;'),
  ];
  return braced(`if ((size_t)(workspace->next - ${mark}) > ${boundText(unit, threshold)})`, [
    ...plain(
      '/* Keeps only what later passes can still reach. */',
      `unsigned char *const sc_levels[2] = {${mark}, workspace->next};`,
    ),
    ...braced('for (int sc_trip = 0; sc_trip < 2; sc_trip++)', trip),
  ]);
}

/** A function that copies what the state now leads to into its other pool. It is false if that did not fit. */
export function defineKeeping(unit: Unit, moving: Moving): string {
  const head = `static bool ${OWN_NAME}(${unit.api.name}_state *state, sc_region used)`;
  const body = plain(
    'unsigned char *const old = (unsigned char *)state->pools[state->pool_in_use];',
    'unsigned char *const fresh = (unsigned char *)state->pools[1 - state->pool_in_use];',
    'const sc_region kept = {old, old + state->pool_used};',
    'const sc_region room = {fresh, fresh + sizeof state->pools[0]};',
    'sc_mover mover[1] = {sc_start_moving(used, kept, room)};',
  );
  const end = plain(
    'state->pool_in_use = 1 - state->pool_in_use;',
    'state->pool_used = (size_t)(mover->to.next - fresh);',
    'return !mover->overflowed;',
  );
  return unit.definitions.define(
    'function',
    'sc_keep_state',
    braced(head, [...body, ...visitState(unit, moving), ...end]),
  );
}
