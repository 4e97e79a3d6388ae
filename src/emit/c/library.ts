/** libstatcoder: the engine's kernels, with external names. */
import { createHash } from 'node:crypto';
import { CInterface, blockComment } from '../../interface/index.js';
import type { Program } from '../../ir/index.js';
import { renderTemplate } from '../templates.js';
import { printed } from './definitions.js';
import { defineFunctions } from './functions.js';
import { plain, textOf, wrapped } from './lines.js';
import { runtimeNames } from './runtime.js';
import { mendedFunctions } from './safeguards.js';
import { nameBuiltInStatuses } from './statuses.js';
import { Unit } from './unit.js';

/** The generated files of runtime-c, by their paths in it. */
export function emitLibrary(program: Program): Map<string, string> {
  const unit = new Unit(program, new CInterface('sc', []), [...runtimeNames(), 'sc_version']);
  nameBuiltInStatuses(unit);
  const kernels = defineFunctions(unit, 'extern').sort((a, b) => (a.name < b.name ? -1 : 1));
  const exported = kernels.map(({ name }) => name);
  const needed = unit.definitions.neededBy(exported.join(' '));
  const code = textOf(printed(needed));
  const internal = needed
    .filter(({ kind, name }) => kind === 'function' && !exported.includes(name))
    .map(({ name }) => name);
  const prototypes = kernels
    .map(({ func, prototype }) =>
      textOf(wrapped(plain(...(func.doc ? blockComment(func.doc) : []), `${prototype};`))),
    )
    .join('\n\n');
  const version = `0x${createHash('sha256').update(code).digest('hex').slice(0, 7)}`;
  const start =
    '/* Generated from src/engine by `npm run runtime`; do not edit. */\n#include "statcoder.h"\n\n#include "../core.h"';
  return new Map([
    ['include/statcoder.h', renderTemplate('c/statcoder.h', { version, prototypes })],
    ['generated/kernels.c', `${start}\n${code}\n${mendedFunctions('sc', exported, internal)}`],
  ]);
}
