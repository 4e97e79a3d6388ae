/** What a saved state holds, in order, and what each value in it may be. It is the same on every core. */
import { createHash } from 'node:crypto';
import { ANY_NUMBER, eachExpression } from '../../../ir/index.js';
import type { ArrayType, Field, Global, Known, Lasting, ObjectType } from '../../../ir/index.js';
import type { Range, RecordType, Type, UnionType } from '../../../ir/index.js';
import * as c from '../syntax/index.js';
import { elementPlace, holdsValue, type Place } from '../types.js';
import type { Unit } from '../unit.js';

/** Raised when the same layout comes to be written in another way. */
const FORMAT = 1;

/** As in runtime-c/saving.h and saving-pool.h. */
const BYTES = { fingerprint: 8, checksum: 4, count: 4, tableRow: 6 };

export interface Limits {
  readonly min: number;
  readonly max: number;
}

export interface Scalar {
  readonly kind: 'scalar';
  readonly type: c.Scalar;
  readonly range: Range;
}

export interface Fields {
  readonly kind: 'fields';
  readonly type: RecordType;
  readonly fields: readonly (readonly [Field, Saved])[];
}

export interface Choice {
  readonly kind: 'choice';
  readonly type: UnionType;
  /** Those that it can hold. */
  readonly members: readonly (readonly [Type, Saved | undefined])[];
  readonly mayBeUnset: boolean;
}

export interface Items {
  readonly kind: 'items';
  readonly type: ArrayType;
  readonly length: Limits;
  readonly item?: Saved;
}

/** A pointer. For an array that grows, one leads to its header, and from there another to its items. */
export interface Link {
  readonly kind: 'link';
  readonly type: ObjectType;
  readonly form: 'object' | 'array' | 'subarray';
  readonly length: Limits;
  readonly globals: readonly Global[];
  readonly mayBeUnset: boolean;
  /** For what a call made: the number of its kind of block, the items in that, and what it holds. */
  readonly kept?: { readonly block: number; readonly room: number; readonly contents: Saved };
}

export type Saved = Scalar | Fields | Choice | Items | Link;

export interface Layout {
  /** What can change of each global. */
  readonly globals: readonly (readonly [Global, Fields | Items])[];
  readonly bytes: number;
  /** The most blocks that the pool holds. */
  readonly objects: number;
  /** 16 hexadecimal digits. */
  readonly fingerprint: string;
}

const ONE: Limits = { min: 1, max: 1 };

export function roomOf({ type, contents, capacity }: Global): number {
  if (contents instanceof Map) return 1;
  const { length } = [...contents];
  return type.kind === 'array' && type.resizable ? (capacity ?? length) : length;
}

/** The program's own order is that of first use, which a new formula can change. */
function byName(globals: readonly Global[]): Global[] {
  return globals.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}

function within(range: Range | undefined, room: number): Limits {
  return { min: Math.max(range?.min ?? 0, 0), max: Math.min(range?.max ?? room, room) };
}

class Survey {
  private readonly blocks = new Map<ObjectType, number>();
  private readonly globals = new Map<Type, Global[]>();
  /** The arrays whose bytes the program sees, so that a NaN in them must keep its bits. */
  private readonly raw = new Set<Type>();

  constructor(
    private readonly unit: Unit,
    private readonly lasting: Lasting,
  ) {
    for (const global of byName(unit.program.globals)) {
      if (!this.globals.get(global.type)?.push(global)) this.globals.set(global.type, [global]);
    }
    for (const { body } of unit.program.functions)
      eachExpression(
        body,
        (node) => node.kind === 'view' && node.type.isRaw && this.raw.add(node.array.type),
      );
  }

  /** What nothing writes is the program's own, and NAME_state_init puts it back. */
  ofGlobal(global: Global): Fields | Items | undefined {
    const { type } = global;
    const known = this.lasting.ofGlobal(global);
    if (type.kind === 'record') return this.fields(type, known, (field) => field.written);
    if (!type.written && !type.resizable) return undefined;
    const room = roomOf(global);
    const length = type.resizable ? this.lengthOf(type, known, room) : { min: room, max: room };
    return this.items(type, length);
  }

  private lengthOf(type: ArrayType, known: Known, room: number): Limits {
    return within(this.lasting.lengthOf(known, type), room);
  }

  private value(place: Place, known: Known): Saved | undefined {
    const { type } = place;
    if (!holdsValue(place)) return undefined;
    if (type.kind === 'record' && !type.byReference) return this.fields(type, known);
    if (type.kind === 'record' || type.kind === 'array') return this.link(type, known);
    if (type.kind === 'union') return this.choice(type, known);
    const range =
      known.kind === 'number' ? { ...known, size: undefined, atMost: undefined } : ANY_NUMBER;
    return { kind: 'scalar', type: this.unit.types.of(place) as c.Scalar, range };
  }

  private fields(type: RecordType, known: Known, isSaved = (_: Field): boolean => true): Fields {
    const fields = [...type.fields.values()].filter(isSaved).flatMap((field) => {
      const { place } = this.unit.types.fieldPart(type, field.name);
      const saved = this.value(place, this.lasting.ofField(known, type, field));
      return saved ? [[field, saved] as const] : [];
    });
    return { kind: 'fields', type, fields };
  }

  private choice(type: UnionType, known: Known): Choice {
    const members = type.members.flatMap((member, i) => {
      const held = this.lasting.ofMember(known, member);
      const { place } = this.unit.types.partsOf(type)[i];
      return held ? [[member, this.value(place, held)] as const] : [];
    });
    return { kind: 'choice', type, members, mayBeUnset: known.kind === 'unknown' };
  }

  private items(type: ArrayType, length: Limits): Items {
    const item = this.value(elementPlace(type), this.lasting.ofElements(type));
    if (item?.kind !== 'scalar' || !this.raw.has(type))
      return { kind: 'items', type, length, item };
    const word = c.integerType('unsigned', item.type.bits);
    return { kind: 'items', type, length, item: { ...item, type: word } };
  }

  private link(type: ObjectType, known: Known): Link {
    const globals = this.lasting.targetsAmong(this.globals.get(type) ?? [], known);
    const link = { kind: 'link', type, globals, mayBeUnset: known.kind === 'unknown' } as const;
    const room = this.unit.program.keptRoom?.get(type);
    if (room !== undefined && !this.blocks.has(type))
      this.blocks.set(type, 2 * this.blocks.size + 1);
    const block = this.blocks.get(type) ?? 0;
    if (type.kind === 'record') {
      const kept = room === undefined ? undefined : this.fields(type, known);
      return {
        ...link,
        form: 'object',
        length: ONE,
        kept: kept && { block, room: 1, contents: kept },
      };
    }
    const most = globals.reduce((longest, one) => Math.max(longest, roomOf(one)), room ?? 0);
    const array: Link = {
      ...link,
      form: type.viewed ? 'subarray' : 'array',
      length: this.lengthOf(type, known, most),
      kept:
        room === undefined
          ? undefined
          : { block, room, contents: this.items(type, this.lengthOf(type, known, room)) },
    };
    if (!type.resizable) return array;
    const contents = { ...array, globals: [], mayBeUnset: false };
    const header = array.kept && { block: block + 1, room: 1, contents };
    return { ...link, form: 'object', length: ONE, kept: header };
  }
}

/** The greatest sum of `own` over the parts of a value. */
function most(saved: Saved | undefined, own: (part: Saved) => number): number {
  if (saved === undefined) return 0;
  const inParts = (parts: readonly (readonly [unknown, Saved | undefined])[]): number[] =>
    parts.map(([, part]) => most(part, own));
  switch (saved.kind) {
    case 'scalar':
      return own(saved);
    case 'fields':
      return inParts(saved.fields).reduce((sum, one) => sum + one, 0);
    case 'choice':
      return own(saved) + Math.max(0, ...inParts(saved.members));
    case 'items':
      return Math.max(saved.length.max, 0) * most(saved.item, own);
    case 'link':
      return own(saved) + most(saved.kept?.contents, own);
  }
}

function ownBytes(saved: Saved): number {
  if (saved.kind === 'scalar') return Math.ceil(saved.type.bits / 8);
  const counts = saved.kind === 'link' ? { object: 1, array: 2, subarray: 3 }[saved.form] : 1;
  return counts * BYTES.count;
}

/** Tells apart the members of a union, and with them the constants that have no storage. */
function labelOf(type: Type): unknown {
  if (type.kind === 'constant')
    return Object(type.value) === type.value ? 'object' : [typeof type.value, String(type.value)];
  if (type.kind !== 'record') return type.kind;
  const constants = [...type.fields.values()].filter((field) => field.type.kind === 'constant');
  return [type.name, type.subject, constants.map((field) => [field.name, labelOf(field.type)])];
}

/** All that gives the bytes their meaning. */
function describe(saved: Saved | undefined): unknown {
  switch (saved?.kind) {
    case 'scalar': {
      const { min, max, nan, negativeZero, whole } = saved.range;
      return [saved.type.name, [min, max, nan, negativeZero, whole].join()];
    }
    case 'fields':
      return [labelOf(saved.type), saved.fields.map(([{ name }, part]) => [name, describe(part)])];
    case 'choice':
      return [
        saved.mayBeUnset,
        saved.members.map(([type, part]) => [labelOf(type), describe(part)]),
      ];
    case 'items':
      return [saved.length, describe(saved.item)];
    case 'link': {
      const { form, length, mayBeUnset, globals, kept } = saved;
      const targets = globals.map((global) => [global.name, roomOf(global)]);
      return [form, length, mayBeUnset, targets, kept?.block, kept?.room, describe(kept?.contents)];
    }
    default:
      return null;
  }
}

export function savedLayout(unit: Unit): Layout {
  const { program, api, stateGlobals } = unit;
  if (!program.lasting) throw new TypeError('the state is laid out before it is analysed');
  const survey = new Survey(unit, program.lasting);
  const globals = byName(stateGlobals).flatMap((global) => {
    const saved = survey.ofGlobal(global);
    return saved ? [[global, saved] as const] : [];
  });
  const total = (own: (part: Saved) => number): number =>
    globals.reduce((sum, [, saved]) => sum + most(saved, own), 0);
  const objects = total((part) => Number(part.kind === 'link' && part.kept !== undefined));
  const lists = globals.filter(([{ type }]) => type.kind === 'array' && type.resizable).length;
  const values = total(ownBytes) + lists * BYTES.count;
  const meaning = globals.map(([{ name }, saved]) => [name, describe(saved)]);
  const text = JSON.stringify([FORMAT, api.name, program.precision ?? 'double', meaning]);
  return {
    globals,
    objects,
    bytes: BYTES.fingerprint + objects * BYTES.tableRow + values + BYTES.checksum,
    fingerprint: createHash('sha256').update(text).digest('hex').slice(0, 16),
  };
}
