/** The hand-written files of runtime-c, and what they declare. */
import fs from 'node:fs';
import path from 'node:path';
import { cString, type LibraryContents } from '../../interface/index.js';
import { packagePath } from '../templates.js';
import * as c from './syntax/index.js';

export const STATUS = c.aliased(c.INT, 'sc_status');
export const WORKSPACE = c.named(c.fixed('sc_workspace'));
export const REGION = c.named(c.fixed('sc_region'));
export const MOVER = c.named(c.fixed('sc_mover'));
/** An int64_t that may stand for a float. */
export const WIDE: c.Scalar = { ...c.INT64, name: 'sc_wide' };
export const ARCHIVE = c.named(c.fixed('sc_archive'));
export const LINK = c.named(c.fixed('sc_link'));
export const BYTES = c.pointerTo(c.BYTE);
export const OK = c.nameOf(c.fixed('SC_OK'), STATUS);
export const MAX_LENGTH = c.nameOf(c.fixed('SC_MAX_LENGTH'), c.INT32);
const MEMORY = c.pointerTo(c.VOID);
/** A float in single precision, and else a double: `sc_real` in core.h. */
const REAL = c.aliased(c.DOUBLE, 'sc_real');

/** The functions and macros that generated code calls, with the types that they give. */
const CORE = {
  SC_CHOOSE: REAL,
  SC_FAIL_IF: c.VOID,
  SC_INTERLEAVE: c.VOID,
  SC_LENGTH: c.INT32,
  SC_READ_ONLY: MEMORY,
  SC_TEMPORARY: MEMORY,
  SC_TRY: c.VOID,
  sc_abs: REAL,
  sc_abs_int: c.INT32,
  sc_at_least: REAL,
  sc_at_most: REAL,
  sc_ceil: REAL,
  sc_clz32: c.INT32,
  sc_double: c.DOUBLE,
  sc_exponent: c.INT32,
  sc_fail: STATUS,
  sc_float: c.FLOAT,
  sc_float_bits: c.INT32,
  sc_floor: REAL,
  sc_from_float_bits: c.FLOAT,
  sc_from_words: c.DOUBLE,
  sc_high_word: c.INT32,
  sc_int32: c.INT32,
  sc_is_finite: c.BOOL,
  sc_is_index: c.BOOL,
  sc_is_integer: c.BOOL,
  sc_is_nan: c.BOOL,
  sc_is_same: c.BOOL,
  sc_is_truthy: c.BOOL,
  sc_low_word: c.UINT32,
  sc_max: REAL,
  sc_max_int: c.INT32,
  sc_memcpy: MEMORY,
  sc_memset: MEMORY,
  sc_min: REAL,
  sc_min_int: c.INT32,
  sc_modulo: REAL,
  sc_held: REAL,
  sc_power_into: REAL,
  sc_power_of_two: REAL,
  sc_power_of_two_int: REAL,
  sc_round: REAL,
  sc_shift_right: c.INT32,
  sc_sign: REAL,
  sc_significand: REAL,
  sc_sqrt: REAL,
  sc_to_clamped: c.integerType('unsigned', 8),
  sc_to_uint32: c.UINT32,
  sc_trunc: REAL,
  sc_uint32: c.UINT32,
};
const TAKING = { sc_bytes_between: c.SIZE, sc_capacity: c.INT32, sc_open: STATUS, sc_take: MEMORY };
const MOVING = {
  sc_move_block: MEMORY,
  sc_move_view: MEMORY,
  sc_must_move: c.BOOL,
  sc_start_moving: MOVER,
  sc_start_trip: MOVER,
  sc_take_movable: MEMORY,
};
const NOTES = { sc_note_failure: c.VOID, sc_note_number: c.VOID, sc_note_text: c.VOID };
const WIDENING = {
  sc_int64: c.INT64,
  sc_wide_abs: WIDE,
  sc_wide_add: WIDE,
  sc_wide_ceil: WIDE,
  sc_wide_compare: c.FLOAT,
  sc_wide_floor: WIDE,
  sc_wide_max: WIDE,
  sc_wide_min: WIDE,
  sc_wide_modulo: WIDE,
  sc_wide_modulo_whole: WIDE,
  sc_wide_multiply: WIDE,
  sc_wide_negate: WIDE,
  sc_wide_of: WIDE,
  sc_wide_quotient: WIDE,
  sc_wide_round: WIDE,
  sc_wide_subtract: WIDE,
  sc_wide_to_double: c.DOUBLE,
  sc_wide_to_float: c.FLOAT,
  sc_wide_to_uint32: c.UINT32,
  sc_wide_trunc: WIDE,
};
const SAVING = {
  sc_carry_boolean: c.VOID,
  sc_carry_integer: c.UINT64,
  sc_carry_integer_within: c.VOID,
  sc_carry_length: c.INT32,
  sc_carry_real: c.UINT64,
  sc_carry_real_within: c.VOID,
  sc_carry_tag: c.INT32,
  sc_carry_wide: c.VOID,
  sc_close_link: c.VOID,
  sc_expect: c.VOID,
  sc_finish_saving: c.BOOL,
  sc_is_intact: c.BOOL,
  sc_is_of_layout: c.BOOL,
  sc_is_restoring: c.BOOL,
  sc_is_saving: c.BOOL,
  sc_offer: c.VOID,
  sc_offer_nothing: c.VOID,
  sc_open_link: c.VOID,
  sc_start_pass: c.VOID,
  sc_start_saving: c.VOID,
};
const POOL = { sc_close_pool: c.VOID, sc_offer_pool: c.VOID, sc_open_pool: c.VOID };
const HELPERS = { ...WIDENING, ...NOTES, ...CORE, ...TAKING, ...MOVING, ...SAVING, ...POOL };

export type Helper = keyof typeof HELPERS;

function words(text: string): string[] {
  return text.split(/\s+/);
}

/** One that `needs` others includes them, and is copied only if it is used. `names` are all those in lower case that it declares, and the helpers. */
export const RUNTIME_PARTS = [
  { file: 'include/statcoder_status.h', names: ['sc_status'] },
  {
    file: 'soft-add.h',
    names: words('sc_soft_add sc_soft_add_rare sc_soft_reverse_subtract sc_soft_subtract'),
  },
  {
    file: 'core.h',
    names: [
      ...Object.keys(CORE),
      ...words(
        'sc_address_of sc_real sc_real_bits sc_real_cast sc_float_cast sc_bits sc_blend sc_copysign sc_from_bits sc_outcome',
      ),
      ...words(
        'sc_check_constants sc_check_flags sc_remove_fsingle_precision_constant sc_refuse_flags',
      ),
      ...words('sc_keep_tally sc_once sc_tally sc_tally_type'),
    ],
  },
  { file: 'workspace.h', needs: 'core.h', names: [...Object.keys(TAKING), 'sc_workspace'] },
  {
    file: 'moving.h',
    needs: 'workspace.h',
    names: [...Object.keys(MOVING), ...words('sc_header sc_is_within sc_mover sc_region')],
  },
  {
    file: 'wide.h',
    needs: 'core.h',
    names: [
      ...Object.keys(WIDENING),
      ...words('sc_wide sc_wide_is_whole sc_wide_is_within sc_wide_remainder'),
    ],
  },
  { file: 'notes.h', needs: 'core.h', names: Object.keys(NOTES) },
  {
    file: 'saving.h',
    needs: 'core.h',
    names: [
      ...Object.keys(SAVING),
      ...words(
        'sc_archive sc_byte_place sc_checksum sc_exchange sc_exchange_count sc_exchange_link',
      ),
      ...words('sc_format_of sc_get_bytes sc_link sc_link_form sc_locate sc_pass sc_peek sc_poke'),
      ...words('sc_expect_real sc_put_bytes sc_real_format sc_real_order'),
    ],
  },
  {
    file: 'saving-pool.h',
    needs: 'moving.h saving.h',
    names: [
      ...Object.keys(POOL),
      ...words(
        'sc_add_block sc_find_in_pool sc_next_block sc_number_block sc_place_in_pool sc_row_of',
      ),
    ],
  },
];

/** Names that generated functions give to their own parameters and helpers, or that built-ins fall back on. */
const OWN_NAMES = words('state workspace workspace_size fabs copysign sc_version');

export const RUNTIME_NAMES = [...OWN_NAMES, ...RUNTIME_PARTS.flatMap(({ names }) => names)];

export function helper(name: Helper, ...args: readonly c.Expression[]): c.Expression {
  const type = HELPERS[name];
  const takesFloats = args.some((arg) => c.isSameType(arg.type, c.FLOAT));
  return c.call(c.fixed(name), args, type !== REAL ? type : takesFloats ? c.FLOAT : c.DOUBLE);
}

export function builtInStatus(label: string): c.Expression {
  return c.nameOf(c.fixed(`SC_${label}`), STATUS);
}

/** Where the free part of a workspace starts. */
export function levelOf(workspace: c.Expression): c.Expression {
  return c.pointed(workspace, 'next', BYTES);
}

/** The shortest decimal that reads back as the same double. */
export function doubleLiteral(value: number): c.Expression {
  if (Number.isNaN(value)) return c.literal('SC_NAN', value, c.DOUBLE);
  const size = Math.abs(value);
  const digits = size === Infinity ? 'SC_INFINITY' : String(size).replace(/^\d+$/, '$&.0');
  return c.literal(value < 0 || Object.is(value, -0) ? `-${digits}` : digits, value, c.DOUBLE);
}

/** The shortest decimal that reads back as the nearest float, and that is no tie as a double. */
function floatLiteral(given: number): c.Expression {
  const value = Math.fround(given);
  const readsBack = (x: number): boolean =>
    [1 - Number.EPSILON, 1 + Number.EPSILON].every((nudge) => Math.fround(x * nudge) === value);
  const decimals = Array.from({ length: 17 }, (_, i) => Number(value.toPrecision(i + 1)));
  const isPlain = !Number.isFinite(value) || (Number.isInteger(value) && Math.abs(value) < 1e10);
  const { text } = doubleLiteral(isPlain ? value : (decimals.find(readsBack) ?? value)) as {
    text: string;
  };
  return c.literal(Number.isFinite(value) ? `${text}f` : text, value, c.FLOAT);
}

export function realLiteral(type: c.Type, value: number): c.Expression {
  return c.isSameType(type, c.FLOAT) ? floatLiteral(value) : doubleLiteral(value);
}

/** C99 promises string literals of 4,095 characters. */
const LONGEST_TEXT = 1000;

export function textLiteral(text: string): c.Expression {
  return c.literal(cString(text.slice(0, LONGEST_TEXT)), text, c.TEXT);
}

export function readRuntime(file: string): string {
  return fs.readFileSync(packagePath(`runtime-c/${file}`), 'utf8').replaceAll('\r\n', '\n');
}

/** The files that these definitions need, by name, and those of them that no other includes. */
export function runtimeFiles(
  definitions: readonly c.Definition[],
  alsoUsed: readonly string[] = [],
): {
  copied: Map<string, string>;
  outermost: string[];
} {
  const used = new Set([
    ...definitions.flatMap(c.referencesOf),
    ...alsoUsed.map((name) => c.fixed(name)),
  ]);
  const needed: typeof RUNTIME_PARTS = [];
  const isIncluded = (file: string): boolean =>
    needed.some(({ needs }) => needs && words(needs).includes(file));
  for (const part of RUNTIME_PARTS.toReversed()) {
    const isUsed = part.names.some((name) => used.has(c.fixed(name)));
    if (!part.needs || isUsed || isIncluded(part.file)) needed.unshift(part);
  }
  const optional = needed.filter(({ file, needs }) => needs && !isIncluded(file));
  return {
    copied: new Map(needed.map(({ file }) => [path.basename(file), readRuntime(file)])),
    outermost: optional.length > 0 ? optional.map(({ file }) => file) : ['core.h'],
  };
}

export const LIBRARY_CONTENTS = 'generated/contents.json';

export function libraryContents(): LibraryContents {
  return JSON.parse(readRuntime(LIBRARY_CONTENTS)) as LibraryContents;
}
