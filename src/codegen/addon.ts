import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buildAddon } from '../toolchain/index.js';

/** Builds away from the output folder, which a failure must leave as it was. */
export async function buildAddonFrom(
  name: string,
  files: ReadonlyMap<string, string>,
): Promise<Buffer> {
  const folder = mkdtempSync(join(tmpdir(), 'statcoder-'));
  try {
    for (const [path, text] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    await buildAddon(folder, name, `${name}.node`);
    return readFileSync(join(folder, `${name}.node`));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
