/**
 * libstatcoder: the generated files of runtime-c. It has the kernels, and a file of routines for each
 * family, which engine/api/routines makes. `--runtime link` calls a routine in place of compiling it,
 * and takes its signature, errors and workspace from generated/contents.json.
 */
import { createHash } from 'node:crypto';
import { ROUTINE_FAILURES, blockComment } from '../../../interface/index.js';
import type { CompiledRoutine, LibraryContents, RoutineGroup } from '../../../interface/index.js';
import type { Program } from '../../../ir/index.js';
import { renderTemplate } from '../../templates.js';
import { LIBRARY_CONTENTS } from '../runtime.js';
import * as c from '../syntax/index.js';
import { PUBLIC_FAILURES } from './causes.js';
import { emitGroup, type CompiledGroup, type GroupFile } from './group.js';
import { emitKernels, emitLoopKernels, releasedKernels } from './kernels.js';
import { namesIn, resultTypeOf, workspaceMacroOf } from './names.js';

export type { CompiledGroup } from './group.js';

function declareResult({ group }: GroupFile): string[] {
  if (group.result === undefined) return [];
  const members = group.result.members.map(({ name, sizes = [] }) => ({
    name,
    type: sizes.reduceRight<c.Type>((of, size) => c.arrayType(of, size), c.DOUBLE),
  }));
  const id = c.fixed(resultTypeOf(group) ?? '');
  const cause = { name: 'cause', type: c.INT };
  return [c.textOf(c.printDefinition({ kind: 'struct', id, members: [...members, cause] }))];
}

function declareWorkspace({ symbol, workspace }: CompiledRoutine): string[] {
  if (workspace === undefined) return [];
  const terms = workspace.map(({ bytes, lengths }) =>
    [`${bytes}u`, ...lengths.map(() => '(size_t)(count)')].join(' * '),
  );
  return [`#define ${workspaceMacroOf(symbol)}(count) (${terms.join(' + ')})`];
}

function declareGroup(file: GroupFile): string {
  return [
    ...blockComment(file.group.doc),
    ...declareResult(file),
    ...file.routines.flatMap(declareWorkspace),
    ...file.exported.map((one) => c.textOf(c.printPrototype(one))),
  ].join('\n');
}

/** A line for each routine and each file, so that a change to one is easy to read. */
function printContents({ version, signatures, files, routines }: LibraryContents): string {
  const lines = (items: readonly string[]): string => items.map((one) => `    ${one}`).join(',\n');
  const pairs = (table: object): string =>
    lines(Object.entries(table).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`));
  return `{
  "version": "${version}",
  "signatures": {\n${pairs(signatures)}\n  },
  "files": {\n${pairs(files)}\n  },
  "routines": [\n${lines(routines.map((one) => JSON.stringify(one)))}\n  ]
}\n`;
}

/** By their paths in runtime-c. A group that `compile` does not give is left out. */
export function emitLibrary(
  kernelProgram: Program,
  groups: readonly RoutineGroup[],
  compile: (group: RoutineGroup) => CompiledGroup | undefined,
): Map<string, string> {
  const kernels = emitKernels(kernelProgram);
  const taken = ['sc_status_message', ...groups.flatMap(namesIn)];
  const files = groups.flatMap((group) => {
    const compiled = compile(group);
    return compiled ? emitGroup(compiled, taken) : [];
  });
  const inLoops = new Set(files.flatMap(({ loopKernels }) => loopKernels));
  const sources = new Map([
    ['generated/kernels.c', kernels.code],
    ['generated/loop_kernels.h', emitLoopKernels(kernelProgram, inLoops)],
    ['generated/status.c', renderTemplate('library/status.c', { failures: PUBLIC_FAILURES })],
    ...files.map(({ file, code }) => [`generated/${file}`, code] as const),
  ]);
  const digest = createHash('sha256').update([...sources.values()].join(''));
  const version = `0x${digest.digest('hex').slice(0, 7)}`;
  const contents = printContents({
    version,
    signatures: releasedKernels(),
    files: Object.fromEntries(files.map((one) => [one.file, namesIn(one.group)])),
    routines: files.flatMap(({ routines }) => routines),
  });
  const header = renderTemplate('library/statcoder.h', {
    version,
    failures: ROUTINE_FAILURES,
    groups: files.map(declareGroup),
  });
  return new Map([
    ['include/statcoder.h', header],
    ['include/statcoder_kernels.h', renderTemplate('library/statcoder_kernels.h', kernels)],
    ...sources,
    [LIBRARY_CONTENTS, contents],
  ]);
}
