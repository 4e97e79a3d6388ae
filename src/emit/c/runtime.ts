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
export const BYTES = c.pointerTo(c.BYTE);
export const OK = c.nameOf(c.fixed('SC_OK'), STATUS);
export const MAX_LENGTH = c.nameOf(c.fixed('SC_MAX_LENGTH'), c.INT32);
const MEMORY = c.pointerTo(c.VOID);

/** The functions and macros that generated code calls, with the types that they give. */
const CORE = {
  SC_CHOOSE: c.DOUBLE,
  SC_FAIL_IF: c.VOID,
  SC_LENGTH: c.INT32,
  SC_READ_ONLY: MEMORY,
  SC_TEMPORARY: MEMORY,
  SC_TRY: c.VOID,
  sc_abs: c.DOUBLE,
  sc_abs_int: c.INT32,
  sc_at_least: c.DOUBLE,
  sc_at_most: c.DOUBLE,
  sc_ceil: c.DOUBLE,
  sc_clz32: c.INT32,
  sc_double: c.DOUBLE,
  sc_exponent: c.INT32,
  sc_fail: STATUS,
  sc_floor: c.DOUBLE,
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
  sc_max: c.DOUBLE,
  sc_max_int: c.INT32,
  sc_memcpy: MEMORY,
  sc_memset: MEMORY,
  sc_min: c.DOUBLE,
  sc_min_int: c.INT32,
  sc_modulo: c.DOUBLE,
  sc_power_of_two: c.DOUBLE,
  sc_power_of_two_int: c.DOUBLE,
  sc_round: c.DOUBLE,
  sc_shift_right: c.INT32,
  sc_sign: c.DOUBLE,
  sc_significand: c.DOUBLE,
  sc_sqrt: c.DOUBLE,
  sc_to_clamped: c.integerType('unsigned', 8),
  sc_to_uint32: c.UINT32,
  sc_trunc: c.DOUBLE,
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
const HELPERS = { ...NOTES, ...CORE, ...TAKING, ...MOVING };

export type Helper = keyof typeof HELPERS;

function words(text: string): string[] {
  return text.split(/\s+/);
}

/** One that `needs` another includes it, and is copied only if it is used. `names` are all those in lower case that it declares, and the helpers. */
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
      ...words('sc_address_of sc_binary64 sc_bits sc_blend sc_copysign sc_from_bits sc_outcome'),
      ...words(
        'sc_check_constants sc_check_flags sc_remove_fsingle_precision_constant sc_refuse_flags',
      ),
    ],
  },
  { file: 'workspace.h', needs: 'core.h', names: [...Object.keys(TAKING), 'sc_workspace'] },
  {
    file: 'moving.h',
    needs: 'workspace.h',
    names: [...Object.keys(MOVING), ...words('sc_header sc_is_within sc_mover sc_region')],
  },
  { file: 'notes.h', needs: 'core.h', names: Object.keys(NOTES) },
];

/** Names that generated functions give to their own parameters and helpers, or that built-ins fall back on. */
const OWN_NAMES = words('state workspace workspace_size fabs copysign sc_version');

export const RUNTIME_NAMES = [...OWN_NAMES, ...RUNTIME_PARTS.flatMap(({ names }) => names)];

export function helper(name: Helper, ...args: readonly c.Expression[]): c.Expression {
  return c.call(c.fixed(name), args, HELPERS[name]);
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

/** C99 promises string literals of 4,095 characters. */
const LONGEST_TEXT = 1000;

export function textLiteral(text: string): c.Expression {
  return c.literal(cString(text.slice(0, LONGEST_TEXT)), text, c.TEXT);
}

export function readRuntime(file: string): string {
  return fs.readFileSync(packagePath(`runtime-c/${file}`), 'utf8').replaceAll('\r\n', '\n');
}

/** The files that these definitions need, by name, and those of them that no other includes. */
export function runtimeFiles(definitions: readonly c.Definition[]): {
  copied: Map<string, string>;
  outermost: string[];
} {
  const used = new Set(definitions.flatMap(c.referencesOf));
  const needed: typeof RUNTIME_PARTS = [];
  const isIncluded = (file: string): boolean => needed.some(({ needs }) => needs === file);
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
