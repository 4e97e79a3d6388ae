/** Compiles the folder's C and links it, for the host or for a board. */
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, isAbsolute, join } from 'node:path';
import { packagePath, renderTemplate } from '../../emit/templates.js';
import {
  BOARDS,
  FLASH_BYTES,
  RAM_BYTES,
  crossCompiler,
  foreignTarget,
  hostCompiler,
} from '../../toolchain/index.js';
import { isClang, missingTool, namedCompiler, run, runCompiler } from '../../toolchain/index.js';
import { splitWords, type Board, type Command } from '../../toolchain/index.js';
import { VerifyError } from '../errors.js';
import type { Output } from '../folder.js';
import type { Settings } from '../options.js';
import { librarySources } from './library-sources.js';

/** As in the generated CMakeLists.txt. They change no result. */
const MATH_FLAGS = ['-fno-trapping-math', '-fno-math-errno'];
const SECTION_FLAGS = ['-ffunction-sections', '-fdata-sections'];

/** Lets every job end before it throws, so that none outlives its folder. */
export async function inParallel<T>(jobs: readonly (() => Promise<T>)[]): Promise<T[]> {
  const results: T[] = [];
  const errors: unknown[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < jobs.length && errors.length === 0) {
      const index = next++;
      await jobs[index]().then(
        (result) => (results[index] = result),
        (error: unknown) => (errors[index] = error),
      );
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (errors.length > 0) throw errors.find(Boolean);
  return results;
}

interface Tools {
  /** Each with its flags. */
  readonly compiler: Command;
  readonly linker: Command;
  /** These follow the objects. */
  readonly libraries: readonly string[];
}

async function boardLibraries(
  { architecture: { libc } }: Board,
  linker: Command,
): Promise<string[]> {
  if (!libc) return ['-nostdlib', '-lgcc'];
  const { stdout } = await run([...linker, `-print-file-name=${libc.file}`]);
  if (!isAbsolute(stdout.toString()))
    throw missingTool(`newlib (${libc.file})`, libc.debianPackage);
  return [...libc.linkFlags];
}

async function refuseCrossCompiler(
  compiler: Command,
  origin: string,
  scratch: string,
): Promise<void> {
  const target = await foreignTarget(compiler, scratch);
  if (target === undefined) return;
  throw new VerifyError(
    'bad-option',
    `${origin} builds for ${target}, so its program cannot run here`,
    `Add --on BOARD to run it on an emulated core (${Object.keys(BOARDS).join(', ')}). For other hardware, write a --self-test with this machine's compiler.`,
  );
}

async function chooseTools(
  { cc, cflags }: Settings,
  board: Board | undefined,
  scratch: string,
): Promise<Tools> {
  const named = cc === undefined ? undefined : namedCompiler(cc, '--cc');
  const own = typeof cflags === 'string' ? splitWords(cflags) : (cflags ?? MATH_FLAGS);
  if (!board) {
    const compiler = [...(named ?? hostCompiler()), '-O2', ...own];
    await refuseCrossCompiler(compiler, named ? `--cc ${cc}` : basename(compiler[0]), scratch);
    return { compiler, linker: compiler, libraries: ['-lm'] };
  }
  const flags = [...board.cpuFlags, '-Os', ...SECTION_FLAGS, ...own];
  let compiler = [...(named ?? crossCompiler(board)), ...flags];
  let linker = compiler;
  if (named && (await isClang(named))) {
    // Clang brings no libraries for these cores, so the board's GCC links.
    compiler = [...named, `--target=${board.architecture.clangTarget}`, ...flags];
    linker = [
      ...crossCompiler(board),
      ...flags.filter((flag) => /^-m(cpu|thumb|f|arch|abi)/.test(flag)),
    ];
  }
  return { compiler, linker, libraries: await boardLibraries(board, linker) };
}

/** Compilers run in the user's own folder, where the paths in `--cflags` start. */
export class CBuild {
  private constructor(
    private readonly tools: Tools,
    private readonly objects: readonly string[],
    private readonly scratch: string,
  ) {}

  /** Compiles the folder's code, and `harness` as harness.o. */
  static async start(
    { folder, manifest }: Output,
    settings: Settings,
    scratch: string,
    harness: string,
  ): Promise<CBuild> {
    const board: Board | undefined = settings.on && BOARDS[settings.on];
    const tools = await chooseTools(settings, board, scratch);
    const isLinked = manifest.runtime === 'link';
    const includes = isLinked ? ['-I', packagePath('runtime-c/include')] : [];
    const lacksLibc = board && !board.architecture.libc;
    const sources = [
      [join(folder, `${manifest.name}.c`)],
      ...(isLinked ? librarySources(folder, manifest.name).map((file) => [file]) : []),
      ...(lacksLibc ? [[packagePath('templates/verify/libc.c'), '-w', '-fno-lto']] : []),
    ];
    const objects = sources.map((_, i) => join(scratch, `${i}.o`));
    const compile = (args: readonly string[], object: string) => () =>
      runCompiler(tools.compiler, [...includes, '-c', ...args, '-o', object]);
    // The user's warnings are not for the harness. Unoptimised, it builds sooner and inlines nothing.
    const harnessArgs = [join(scratch, 'harness.c'), '-iquote', folder, '-w', '-O0', '-fno-lto'];
    writeFileSync(harnessArgs[0], harness);
    await inParallel([
      ...sources.map((args, i) => compile(args, objects[i])),
      compile(harnessArgs, join(scratch, 'harness.o')),
    ]);
    if (!board) return new CBuild(tools, objects, scratch);

    const script = join(scratch, 'board.ld');
    const memory = { flash: board.flash, ram: board.ram, FLASH_BYTES, RAM_BYTES };
    writeFileSync(script, renderTemplate('verify/board.ld', memory));
    const linker = [...tools.linker, '-T', script, '-Wl,--gc-sections'];
    return new CBuild({ ...tools, linker }, objects, scratch);
  }

  /** Returns the path of the image. */
  async link(name: string, args: readonly string[]): Promise<string> {
    const { linker, libraries } = this.tools;
    const image = join(this.scratch, name);
    await runCompiler(linker, [...args, ...this.objects, ...libraries, '-o', image]);
    return image;
  }
}
