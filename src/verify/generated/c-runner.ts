/** Runs the folder's C through the harness. templates/verify/harness.c.hbs describes the exchange. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CInterface, hasStorage, type Manifest } from '../../interface/index.js';
import { BOARDS, emulator, flashBytes, type Board } from '../../toolchain/index.js';
import { OutputOf } from '../calls.js';
import type { Output } from '../folder.js';
import type { Settings } from '../options.js';
import { CBuild, inParallel } from './c-build.js';
import { harnessSource } from './c-harness.js';
import { requestsOf, runHarness } from './runner.js';
import type { FlashSizes, Reply, Request, Runner } from './runner.js';
import { WireReader, WireWriter } from './wire.js';

/** How much longer than the source a call may take: soft floats under emulation are slow. */
const SLOWDOWN = { host: 20, board: 500 };

function writeRequests({ entries }: Manifest, requests: readonly Request[]): Buffer {
  const wire = new WireWriter();
  for (const { entry, args, position, restarts, isKept } of requests) {
    wire.frame(() => {
      const header = [entries.indexOf(entry), position, Number(restarts), Number(isKept)];
      for (const word of header) wire.number('int32', word);
      entry.parameters.forEach(({ shape }, i) => {
        if (!hasStorage(shape)) return;
        const arg = args[i];
        wire.number('int32', arg instanceof OutputOf ? arg.call : -1);
        if (!(arg instanceof OutputOf)) wire.value(shape, arg);
      });
    });
  }
  return wire.bytes;
}

function readReply({ failures }: Manifest, frame: Buffer, { entry }: Request): Reply {
  if (frame.length === 0) return undefined;
  const wire = new WireReader(frame);
  const [status, stack, workspace, state] = [0, 1, 2, 3].map(() => wire.number('uint32'));
  const usage = { stack, workspace, state };
  const [code, message] = status === 0 ? ['', ''] : [wire.text(), wire.text()];
  const args = entry.parameters.map(({ shape }) => wire.value(shape));
  if (status === 0) return { args, usage, result: wire.value(entry.result) };
  const failure = failures.find((known) => known.status === status);
  const name = failure?.name ?? `status ${status}`;
  return { args, usage, error: { name, code: code || undefined, message } };
}

/** Each image starts at the entry points, so the linker keeps only what they need. */
async function measureFlash({ name, entries }: Manifest, build: CBuild): Promise<FlashSizes> {
  const all = new CInterface(name, entries).entries;
  const groups = [...all.map((entry) => [entry]), ...(all.length > 1 ? [all] : [])];
  const sizes = await inParallel(
    groups.map((group, i) => async () => {
      const roots = group.map((entry) => entry.functionName);
      if (group.some(({ entry }) => entry.usesState)) roots.push(`${name}_state_init`);
      const args = [`-Wl,-e,${roots[0]}`, ...roots.map((root) => `-Wl,-u,${root}`)];
      return flashBytes(await build.link(`size${i}.elf`, args));
    }),
  );
  return { entries: sizes.slice(0, all.length), total: sizes[sizes.length - 1] };
}

export async function cRunner(output: Output, settings: Settings, cwd: string): Promise<Runner> {
  const { manifest } = output;
  const { on, timeout } = settings;
  const board: Board | undefined = on && BOARDS[on];
  const launcher = board ? emulator(board) : [];
  const build = await CBuild.start(output, settings, cwd, harnessSource(manifest, board));
  const command = [...launcher, await build.link('harness.exe', [join(cwd, 'harness.o')])];
  const harness = { command, cwd, timeout, slowdown: board ? SLOWDOWN.board : SLOWDOWN.host };
  return {
    where: `as C on ${on ?? 'this machine'}`,
    run(sequences) {
      const requests = requestsOf(sequences);
      writeFileSync(join(cwd, 'calls.bin'), writeRequests(manifest, requests));
      return runHarness(harness, requests, (frame, request) => readReply(manifest, frame, request));
    },
    measureFlash: board && (() => measureFlash(manifest, build)),
  };
}
