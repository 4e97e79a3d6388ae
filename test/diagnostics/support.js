import fs from 'node:fs';
import { CompileError, analyse, refuseMemoryProblems } from '../../dist/src/analyzer/index.js';
import { emitJs } from '../../dist/src/emit/js/index.js';
import { optimise } from '../../dist/src/ir/index.js';
import { project } from '../support/project.js';

/** Saves a source as main.ts, or several files by name, in a new folder whose path has spaces. */
export function save(files) {
  return project(typeof files === 'string' ? { 'main.ts': files } : files)('main.ts');
}

function prepare(files, { target = 'c', entries = [], args, file = save(files), ...limits } = {}) {
  const program = analyse({ file, entries, args, target, ...limits });
  const problems = optimise(program, target, 'full');
  const rounded = problems.filter(({ kind }) => kind === 'rounded').map(({ detail }) => detail);
  const exactOperations = [...(limits.exactOperations ?? []), ...rounded];
  if (rounded.length > 0)
    return prepare(files, { target, entries, args, file, ...limits, exactOperations });
  refuseMemoryProblems(problems);
  return program;
}

/** The error with which a program is refused. */
export function refusal(files, options) {
  try {
    prepare(files, options);
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
  throw new Error('the program compiled');
}

/** The js target's text, and its exports. */
export async function load(files, options) {
  const program = prepare(files, { ...options, target: 'js' });
  const { text } = emitJs(program, { source: 'main.ts', entries: program.entries });
  const address = `data:text/javascript;base64,${Buffer.from(text).toString('base64')}`;
  return { text, ...(await import(/* @vite-ignore */ address)) };
}

/** The source from a diagnostic's position to the end of its line. */
export function textAt({ origin }) {
  const line = fs.readFileSync(origin.file, 'utf8').split('\n')[origin.line - 1];
  return line.slice(origin.column - 1);
}
