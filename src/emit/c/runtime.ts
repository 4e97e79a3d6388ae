/** The hand-written files of runtime-c, as an output takes them. */
import fs from 'node:fs';
import path from 'node:path';
import { packagePath } from '../templates.js';
import { identifiersIn } from './definitions.js';

/** Each needs those before it. One with a `sign` is needed only by code in which that occurs. */
const PARTS = [
  { file: 'include/statcoder_status.h', sign: undefined },
  { file: 'soft-add.h', sign: undefined },
  { file: 'core.h', sign: undefined },
  { file: 'workspace.h', sign: 'sc_workspace' },
  { file: 'moving.h', sign: 'sc_take_movable' },
];

/** Names that generated functions give to their own parameters and helpers, or that built-ins fall back on. */
const OWN_NAMES = ['state', 'workspace', 'mover', 'fabs', 'copysign', 'sc_levels', 'sc_trip'];

export function readRuntime(file: string): string {
  return fs.readFileSync(packagePath(`runtime-c/${file}`), 'utf8').replaceAll('\r\n', '\n');
}

export function runtimeNames(texts = PARTS.map(({ file }) => readRuntime(file))): string[] {
  return [...OWN_NAMES, ...identifiersIn(texts.join('\n'))].filter(
    (name) => OWN_NAMES.includes(name) || /^sc_/i.test(name),
  );
}

/** The files that a piece of code needs, by name. It includes the last. */
export function runtimeFiles(code: string): Map<string, string> {
  const count = PARTS.findLastIndex(({ sign }) => sign === undefined || code.includes(sign)) + 1;
  return new Map(PARTS.slice(0, count).map(({ file }) => [path.basename(file), readRuntime(file)]));
}
