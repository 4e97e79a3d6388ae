/** Runs the index.mjs of the js and node targets. */
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { packagePath } from '../../emit/templates.js';
import { buildAddon } from '../../toolchain/index.js';
import { OutputOf } from '../calls.js';
import { requireFile, type Output } from '../folder.js';
import type { Settings } from '../options.js';
import { requestsOf, runHarness, type Reply, type Runner } from './runner.js';

const SLOWDOWN = 20;

export function moduleRunner(
  { folder, manifest }: Output,
  { timeout }: Settings,
  cwd: string,
): Runner {
  const script = packagePath('templates/verify/call-module.mjs');
  const command = [process.execPath, script, join(folder, 'index.mjs'), 'calls.bin'];
  const hasState = manifest.entries.some((entry) => entry.usesState);
  return {
    where: manifest.target === 'js' ? 'as JavaScript' : 'as a Node addon',
    run(sequences) {
      const requests = requestsOf(sequences);
      const calls = requests.map(({ entry, args, restarts, position, isKept }) => ({
        name: entry.name,
        args: args.map((arg) => (arg instanceof OutputOf ? { output: arg.call } : { value: arg })),
        restarts: restarts && hasState,
        position,
        isKept,
      }));
      writeFileSync(join(cwd, 'calls.bin'), serialize(calls));
      const harness = { command, cwd, timeout, slowdown: SLOWDOWN };
      return runHarness(harness, requests, (frame) => deserialize(frame) as Reply);
    },
  };
}

/** The addon built from the folder's C; then the one in the folder, if that is another. */
export async function addonRunners(
  output: Output,
  settings: Settings,
  scratch: string,
): Promise<Runner[]> {
  const { folder, manifest } = output;
  const addon = `${manifest.name}.node`;
  requireFile(settings.folder, addon);
  const [rebuilt, kept] = [scratch, folder].map((place) => join(place, addon));
  await buildAddon(folder, manifest.name, rebuilt);
  copyFileSync(join(folder, 'index.mjs'), join(scratch, 'index.mjs'));
  const differs = !readFileSync(kept).equals(readFileSync(rebuilt));
  const places = differs ? [scratch, folder] : [scratch];
  return places.map((place) => moduleRunner({ ...output, folder: place }, settings, scratch));
}
