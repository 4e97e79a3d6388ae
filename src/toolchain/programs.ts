/** Finding and running other programs, never through a shell. */
import { spawn } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

/** A tool is missing or refused its input. The message is laid out like a compiler's diagnostic. */
export class ToolError extends Error {
  override readonly name = 'ToolError';

  constructor(
    readonly code: 'missing-tool' | 'build-failed',
    problem: string,
    fix: string,
  ) {
    super(`error ${code}: ${problem}\n  fix: ${fix}`);
  }
}

/** A program's path, then its first arguments. */
export type Command = readonly string[];

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The absolute path of a program that is named by a path or is on PATH. */
export function findProgram(name: string): string | undefined {
  const folders = /[\\/]/.test(name) ? ['.'] : (process.env.PATH ?? '').split(delimiter);
  const endings = process.platform === 'win32' ? ['.exe', ''] : [''];
  return folders
    .filter((folder) => folder !== '')
    .flatMap((folder) => endings.map((ending) => resolve(folder, name + ending)))
    .find(isExecutable);
}

export function missingTool(what: string, debianPackage: string): ToolError {
  const fix = `Install it. On Debian and Ubuntu: sudo apt-get install ${debianPackage}`;
  return new ToolError('missing-tool', `${what} was not found`, fix);
}

export function requireProgram(name: string, debianPackage: string): string {
  const found = findProgram(name);
  if (found === undefined) throw missingTool(name, debianPackage);
  return found;
}

/** Splits at spaces, except inside quotes. */
export function splitWords(text: string): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

export interface RunOptions {
  readonly cwd?: string;
  /** The program is killed when its standard output has been quiet for this long. */
  readonly quietSeconds?: number;
}

export interface Finished {
  /** Null if a signal ended it. */
  readonly status: number | null;
  readonly signal: string | null;
  readonly timedOut: boolean;
  readonly stdout: Buffer;
  readonly stderr: string;
}

const KEPT_ERROR_CHARACTERS = 1 << 16;
const LONGEST_TIMER = 2 ** 31 - 1;

export function run([program, ...args]: Command, options: RunOptions = {}): Promise<Finished> {
  const { cwd, quietSeconds = Infinity } = options;
  return new Promise((finish, fail) => {
    const child = spawn(program, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
    const chunks: Buffer[] = [];
    let stderr = '';
    let timedOut = false;
    const expire = (): void => {
      const seen = chunks.length;
      // If it was this process that was busy, output is waiting to be read.
      setImmediate(() => {
        if (chunks.length === seen) timedOut = child.kill('SIGKILL');
      });
    };
    const timer = setTimeout(expire, Math.min(quietSeconds * 1000, LONGEST_TIMER));
    child.stdout.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      timer.refresh();
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      if (stderr.length < KEPT_ERROR_CHARACTERS) stderr += text;
    });
    child.on('error', ({ message }) => {
      clearTimeout(timer);
      const problem = `${program} could not be started: ${message}`;
      fail(new ToolError('missing-tool', problem, 'Check that it runs on this machine.'));
    });
    child.on('close', (status, signal) => {
      clearTimeout(timer);
      finish({ status, signal, timedOut, stdout: Buffer.concat(chunks), stderr });
    });
  });
}
