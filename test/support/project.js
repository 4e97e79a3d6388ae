/** Temporary projects, and running programs in them. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** For Node. A command ends before optimising its code pays off, and takes a quarter less CPU so. */
export const SHORT_RUN = '--no-opt';

const folders = [];

export function removeProjects() {
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true });
}

/** A temporary folder that holds the given files. Returns a function that gives paths in it. */
export function project(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'statcoder test ')));
  folders.push(folder);
  const at = (name = '') => path.join(folder, name);
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), text);
  }
  return at;
}

/** Every file below a folder, with its bytes as text. */
export function snapshot(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).sort();
  const files = names.filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(
    files.map((name) => [name, fs.readFileSync(path.join(folder, name), 'latin1')]),
  );
}

export function spawn(program, args, { cwd, env } = {}) {
  const plain = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env };
  return spawnSync(program, args, { cwd, env: plain, encoding: 'utf8' });
}

/** Returns the standard output of a program that must succeed. */
export function succeed(program, args, options) {
  const { status, stdout, stderr, error } = spawn(program, args, options);
  if (status === 0) return stdout;
  throw new Error(`${program} ${args.join(' ')} failed: ${error ?? ''}\n${stdout}\n${stderr}`);
}

/** Runs the built command. */
export function statcoder(args, options) {
  return spawn(
    process.execPath,
    [SHORT_RUN, path.join(ROOT, 'dist/cli/main.js'), ...args],
    options,
  );
}
