/** Which statcoder this is. */
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Release } from '../interface/index.js';
import { packagePath } from './templates.js';

/** The same wherever the package is installed, and whatever its line ends. */
function engineDigest(): string {
  const hash = createHash('sha256');
  for (const folder of ['src/engine', 'src/prelude'].map(packagePath)) {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => file.replaceAll('\\', '/'));
    for (const file of files.sort())
      hash.update(readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n'));
  }
  return hash.digest('hex').slice(0, 16);
}

function packageVersion(): string {
  const text = readFileSync(packagePath('package.json'), 'utf8');
  return (JSON.parse(text) as { version: string }).version;
}

let known: Release | undefined;

export function thisRelease(): Release {
  return (known ??= { statcoderVersion: packageVersion(), engineDigest: engineDigest() });
}
