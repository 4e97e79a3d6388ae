import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { MANIFEST_VERSION, type Manifest } from '../interface/index.js';
import { REGENERATE, VerifyError, causeOf } from './errors.js';

/** What `codegen` wrote. The paths are absolute. */
export interface Output {
  readonly folder: string;
  readonly source: string;
  readonly manifest: Manifest;
}

function readManifest(file: string): Manifest {
  try {
    return Object(JSON.parse(readFileSync(file, 'utf8'))) as Manifest;
  } catch (error) {
    const fix = 'Name the folder that statcoder codegen wrote (its --out).';
    throw new VerifyError('bad-folder', `cannot read ${file}: ${causeOf(error)}`, fix);
  }
}

export function openOutput(folder: string): Output {
  const file = join(folder, 'manifest.json');
  const manifest = readManifest(file);
  const { formatVersion, name, target, source, entries, failures } = manifest;
  const isWhole = [entries, failures].every(Array.isArray) && typeof source === 'string';
  if (formatVersion !== MANIFEST_VERSION || !isWhole || entries.length === 0) {
    const problem = `${file} is not a manifest of format ${MANIFEST_VERSION}, which this statcoder reads`;
    throw new VerifyError('bad-folder', problem, REGENERATE);
  }
  const needed = { c: [`${name}.c`, `${name}.h`], js: ['index.mjs'], node: ['index.mjs'] }[target];
  const missing = needed?.map((path) => join(folder, path)).find((path) => !existsSync(path));
  if (missing) throw new VerifyError('bad-folder', `${missing} is missing`, REGENERATE);
  const output = { folder: resolve(folder), source: resolve(folder, source), manifest };
  if (existsSync(output.source)) return output;
  throw new VerifyError(
    'bad-source',
    `the source, ${join(folder, source)}, is missing`,
    'Keep the source and the folder where they were to each other, or run statcoder codegen again.',
  );
}
