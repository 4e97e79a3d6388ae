/** C compilers that take GCC's options. */
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ToolError, findProgram, run, splitWords, type Command } from './programs.js';

const HOST_COMPILERS = ['cc', 'gcc', 'clang'];
const INSTALL_ONE = 'Install one (on Debian and Ubuntu: sudo apt-get install gcc)';
const BUILD_SECONDS = 600;
const SHOWN_LINES = 30;

/** A compiler as the user wrote it, such as `ccache gcc`. `origin` says where. */
export function namedCompiler(text: string, origin: string): Command {
  const [name = '', ...args] = findProgram(text) === undefined ? splitWords(text) : [text];
  const program = findProgram(name);
  if (program !== undefined) return [program, ...args];
  const problem = `the C compiler '${name}', named by ${origin}, was not found`;
  throw new ToolError('missing-tool', problem, `${INSTALL_ONE}, or correct ${origin}.`);
}

/** The compiler in the environment variable CC, or else the first of cc, gcc and clang. */
export function hostCompiler(): Command {
  if (process.env.CC?.trim()) return namedCompiler(process.env.CC, 'CC');
  const program = HOST_COMPILERS.map(findProgram).find((found) => found !== undefined);
  if (program !== undefined) return [program];
  const problem = `no C compiler was found (tried ${HOST_COMPILERS.join(', ')})`;
  throw new ToolError('missing-tool', problem, `${INSTALL_ONE}, or name yours in CC.`);
}

/** Compiles or links, and returns the warnings. A failure is a ToolError with the compiler's words. */
export async function runCompiler(
  compiler: Command,
  args: readonly string[],
  cwd?: string,
): Promise<string> {
  const finished = await run([...compiler, ...args], { cwd, quietSeconds: BUILD_SECONDS });
  if (finished.status === 0) return finished.stderr;
  const how = finished.timedOut ? `did not finish in ${BUILD_SECONDS} s` : 'failed';
  const lines = `${finished.stderr}${finished.stdout}`.split('\n').filter((line) => line !== '');
  const shown = lines.slice(0, SHOWN_LINES).map((line) => `\n    ${line}`);
  throw new ToolError(
    'build-failed',
    `${basename(compiler[0])} ${how}${shown.join('')}`,
    'Check the compiler and its flags, and run statcoder codegen again if the files were changed.',
  );
}

export async function isClang(compiler: Command): Promise<boolean> {
  const { stdout } = await run([...compiler, '--version'], { quietSeconds: BUILD_SECONDS });
  return stdout.includes('clang');
}

/** How the compilers' names for this machine start, by Node's names for it. */
const OWN_PROCESSOR: Partial<Record<string, RegExp>> = {
  x64: /^(x86_64|amd64)-/,
  arm64: /^(aarch64|arm64)-/,
};
const OWN_SYSTEM: Partial<Record<string, RegExp>> = {
  linux: /-linux/,
  darwin: /-darwin/,
  win32: /-(mingw|windows|cygwin)/,
};

/** What a compiler builds for, such as `arm-none-eabi`, if its programs do not run here. */
export async function foreignTarget(
  compiler: Command,
  scratch: string,
): Promise<string | undefined> {
  const options = { cwd: scratch, quietSeconds: BUILD_SECONDS };
  const asked = await run([...compiler, '-dumpmachine'], { quietSeconds: BUILD_SECONDS });
  const target = asked.stdout.toString().trim();
  const isOwn =
    OWN_PROCESSOR[process.arch]?.test(target) && OWN_SYSTEM[process.platform]?.test(target);
  if (asked.status !== 0 || target === '' || isOwn) return undefined;
  // A machine can run more than its own kind, as x86-64 does i686.
  const [source, program] = [join(scratch, 'trial.c'), join(scratch, 'trial.exe')];
  writeFileSync(source, 'int main(void) { return 0; }\n');
  const built = await run([...compiler, source, '-o', program], { quietSeconds: BUILD_SECONDS });
  const ran = built.status === 0 && (await run([program], options).catch(() => undefined));
  return ran && ran.status === 0 ? undefined : target;
}
