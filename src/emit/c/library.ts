/** libstatcoder: the engine's kernels, with external names. */
import { createHash } from 'node:crypto';
import { CInterface } from '../../interface/index.js';
import type { Program } from '../../ir/index.js';
import { renderTemplate } from '../templates.js';
import { defineFunctions } from './functions.js';
import { giveNames } from './names/index.js';
import { LIBRARY_CONTENTS, type LibraryContents } from './runtime.js';
import { mendedFunctions } from './safeguards.js';
import { nameBuiltInStatuses } from './statuses.js';
import * as c from './syntax/index.js';
import { Unit } from './unit.js';

/** The generated files of runtime-c, by their paths in it. */
export function emitLibrary(program: Program): Map<string, string> {
  const unit = new Unit(program, new CInterface('sc', []));
  nameBuiltInStatuses(unit);
  const kernels = defineFunctions(unit, 'extern').sort((a, b) => (a.id.name < b.id.name ? -1 : 1));
  const needed = unit.definitions.reachedFrom(kernels.map(({ id }) => id));
  giveNames(unit, needed);
  const code = c.textOf(c.printDefinitions(needed));
  const exported = kernels.map(({ id }) => id.name);
  const internal = needed.flatMap((one) =>
    one.kind === 'function' && one.linkage ? one.id.name : [],
  );
  const prototypes = kernels.map((kernel) => c.textOf(c.printPrototype(kernel))).join('\n\n');
  const version = `0x${createHash('sha256').update(code).digest('hex').slice(0, 7)}`;
  const contents: LibraryContents = {
    version,
    signatures: Object.fromEntries(kernels.map((one) => [one.id.name, c.printSignature(one)])),
  };
  const start =
    '/* Generated from src/engine by `npm run runtime`; do not edit. */\n#include "statcoder.h"\n\n#include "../core.h"';
  return new Map([
    ['include/statcoder.h', renderTemplate('c/statcoder.h', { version, prototypes })],
    ['generated/kernels.c', `${start}\n${code}\n${mendedFunctions('sc', exported, internal)}`],
    [LIBRARY_CONTENTS, `${JSON.stringify(contents, undefined, 2)}\n`],
  ]);
}
