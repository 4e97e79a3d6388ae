/** Building the node target's addon with a bare C compiler. */
import { createRequire } from 'node:module';
import { devNull } from 'node:os';
import { hostCompiler, runCompiler } from './compilers.js';
import { ToolError, run, type Command } from './programs.js';

/** Each is a flag, then what to try where the compiler does not know it. */
const TUNING = [['-march=native', '-mcpu=native'], ['-fno-trapping-math'], ['-fno-math-errno']];

async function firstKnown(compiler: Command, flags: readonly string[]): Promise<string[]> {
  for (const flag of flags) {
    const { status } = await run([...compiler, flag, '-fsyntax-only', '-x', 'c', devNull]);
    if (status === 0) return [flag];
  }
  return [];
}

/** Builds the sources of a node output in `folder` into the file `addon`, for this CPU. */
export async function buildAddon(folder: string, name: string, addon: string): Promise<void> {
  if (process.platform === 'win32') {
    const problem = 'the node target cannot be built on Windows';
    throw new ToolError('missing-tool', problem, 'Use the js target, or WSL.');
  }
  const compiler = hostCompiler();
  const headers = createRequire(import.meta.url)('node-api-headers') as { include_dir: string };
  // Node itself supplies the napi_ functions when it loads the addon.
  const linking =
    process.platform === 'darwin' ? ['-bundle', '-undefined', 'dynamic_lookup'] : ['-shared'];
  const build = (tuning: readonly string[]): Promise<string> => {
    // Typed arrays of different types can be views of one buffer.
    const flags = [
      '-O3',
      '-fno-strict-aliasing',
      ...tuning,
      '-fPIC',
      '-fvisibility=hidden',
      '-DSC_KEEPS_NOTES',
      ...linking,
    ];
    const sources = ['-I', headers.include_dir, `${name}.c`, 'node/addon.c'];
    return runCompiler(compiler, [...flags, ...sources, '-lm', '-o', addon], folder);
  };
  const preferred = TUNING.map(([flag]) => flag);
  try {
    await build(preferred);
  } catch (error) {
    const known = (await Promise.all(TUNING.map((flags) => firstKnown(compiler, flags)))).flat();
    if (known.join() === preferred.join()) throw error;
    await build(known);
  }
}
