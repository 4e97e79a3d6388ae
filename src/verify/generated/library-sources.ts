/** The files of libstatcoder that a linked output needs. To compile them all would be slow. */
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../emit/templates.js';
import type { LibraryContents } from '../../interface/index.js';

const SHARED = ['version.c', 'generated/kernels.c', 'generated/status.c'];

export function librarySources(folder: string, name: string): string[] {
  const runtime = join(folder, 'runtime');
  const included = existsSync(runtime) ? readdirSync(runtime).filter((f) => f.endsWith('.h')) : [];
  const code = [join(folder, `${name}.c`), ...included.map((file) => join(runtime, file))];
  const words = new Set(code.flatMap((file) => readFileSync(file, 'utf8').match(/\w+/g) ?? []));
  const contents = readFileSync(packagePath('runtime-c/generated/contents.json'), 'utf8');
  const families = Object.entries((JSON.parse(contents) as LibraryContents).files)
    .filter(([, names]) => names.some((one) => words.has(one)))
    .map(([file]) => `generated/${file}`);
  return [...SHARED, ...families].map((file) => packagePath(`runtime-c/${file}`));
}
