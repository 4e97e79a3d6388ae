/** statcoder.config.ts, which Node 20 cannot import by itself. */
import { statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import * as engine from '../engine/index.js';
import { Modules } from '../verify/index.js';
import { CodegenError } from './errors.js';
import { resolveOptions, type CodegenOptions } from './options.js';

const FIX = "Write: export default defineConfig([{ file: 'fit.ts', target: 'c' }]);";

/** The file's imports of statcoder get the one that is running, even if none is installed. */
export function readConfig(path: string, codegenModule: object): CodegenOptions[] {
  const file = resolve(path);
  const refuse = (problem: string, fix: string, cause?: unknown): never => {
    throw new CodegenError('bad-config', `${relative('.', file)}${problem}`, fix, { cause });
  };
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    refuse(' was not found', 'Give the path of a config file.');
  }
  let exported: unknown;
  try {
    const packages = { statcoder: engine, 'statcoder/codegen': codegenModule };
    exported = new Modules(file, { packages }).load().default;
  } catch (cause) {
    const [reason] = (cause instanceof Error ? cause.message : String(cause)).split('\n');
    refuse(` failed: ${reason}`, 'Correct the file, so that it runs.', cause);
  }
  const outputs = [exported ?? []].flat() as CodegenOptions[];
  if (outputs.length === 0) refuse(' has no default export that lists an output', FIX);
  return outputs.map((options) => {
    try {
      const request = resolveOptions(options, dirname(file));
      return { ...options, ...request.verifying, file: request.file, out: request.out };
    } catch (error) {
      if (!(error instanceof CodegenError)) throw error;
      return refuse(`: ${error.problem}`, error.fix);
    }
  });
}
