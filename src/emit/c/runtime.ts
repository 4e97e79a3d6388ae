/** The hand-written files of runtime-c, and what they declare. */
import fs from 'node:fs';
import path from 'node:path';
import { packagePath } from '../templates.js';
import * as c from './syntax/index.js';

export const STATUS = c.intNamed('sc_status');
export const WORKSPACE = c.named(c.fixed('sc_workspace'));
export const REGION = c.named(c.fixed('sc_region'));
export const MOVER = c.named(c.fixed('sc_mover'));
export const BYTES = c.pointerTo(c.BYTE);
export const OK = c.nameOf(c.fixed('SC_OK'), STATUS);
const MEMORY = c.pointerTo(c.VOID);

/** The functions and macros that generated code calls, with the types that they give. */
const CORE = {
  SC_CHOOSE: c.DOUBLE,
  SC_TRY: c.VOID,
  sc_abs: c.DOUBLE,
  sc_abs_int: c.INT32,
  sc_at_least: c.DOUBLE,
  sc_at_most: c.DOUBLE,
  sc_ceil: c.DOUBLE,
  sc_clz32: c.INT32,
  sc_exponent: c.INT32,
  sc_fail: STATUS,
  sc_floor: c.DOUBLE,
  sc_from_words: c.DOUBLE,
  sc_high_word: c.INT32,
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
  sc_sign: c.DOUBLE,
  sc_significand: c.DOUBLE,
  sc_sqrt: c.DOUBLE,
  sc_to_clamped: c.integerType('unsigned', 8),
  sc_to_uint32: c.UINT32,
  sc_trunc: c.DOUBLE,
};
const TAKING = { sc_capacity: c.INT32, sc_open: STATUS, sc_take: MEMORY };
const MOVING = {
  SC_MOVE: c.VOID,
  sc_start_moving: MOVER,
  sc_start_trip: MOVER,
  sc_take_movable: MEMORY,
};
const HELPERS = { ...CORE, ...TAKING, ...MOVING };

export type Helper = keyof typeof HELPERS;

function words(text: string): string[] {
  return text.split(/\s+/);
}

/** Each needs those before it. `names` are all those in lower case that it declares, and the helpers. */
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
      ...words('sc_binary64 sc_bits sc_blend sc_copysign sc_from_bits sc_outcome'),
      ...words('sc_check_flags sc_constants_must_be_doubles sc_refuse_flags'),
    ],
  },
  { file: 'workspace.h', names: [...Object.keys(TAKING), 'sc_workspace'] },
  {
    file: 'moving.h',
    names: [
      ...Object.keys(MOVING),
      ...words('sc_header sc_is_within sc_move_block sc_move_view sc_mover sc_must_move sc_region'),
    ],
  },
];

/** Names that generated functions give to their own parameters and helpers, or that built-ins fall back on. */
const OWN_NAMES = words('state workspace mover fabs copysign sc_levels sc_trip sc_version');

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

export function readRuntime(file: string): string {
  return fs.readFileSync(packagePath(`runtime-c/${file}`), 'utf8').replaceAll('\r\n', '\n');
}

/** The files that these definitions need, by name. They include the last. */
export function runtimeFiles(definitions: readonly c.Definition[]): Map<string, string> {
  const used = new Set(definitions.flatMap(c.referencesOf));
  const last = RUNTIME_PARTS.findLastIndex(
    ({ file, names }) => file === 'core.h' || names.some((name) => used.has(c.fixed(name))),
  );
  const needed = RUNTIME_PARTS.slice(0, last + 1);
  return new Map(needed.map(({ file }) => [path.basename(file), readRuntime(file)]));
}

/** What libstatcoder has, as `npm run runtime` records it. */
export interface LibraryContents {
  readonly version: string;
  /** The type of each function, by its name. */
  readonly signatures: Readonly<Record<string, string>>;
}

export const LIBRARY_CONTENTS = 'generated/contents.json';

export function libraryContents(): LibraryContents {
  return JSON.parse(readRuntime(LIBRARY_CONTENTS)) as LibraryContents;
}
