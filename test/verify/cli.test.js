import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { verify } from '../../dist/src/verify/index.js';
import { statcoder } from '../support/project.js';
import { edited, generate } from './support.js';

let folder, at;
beforeAll(async () => {
  const source = `export function main(x: number) { if (x < 0) throw new Error('x < 0 & "odd"'); return x; }`;
  ({ folder, at } = await generate(source));
});

test('a pass exits with 0, and prints no progress or colour into a pipe', () => {
  fs.writeFileSync(at('cases.json'), Buffer.from('\ufeff[["NaN"], [-1]]', 'utf16le'));
  const args = ['verify', 'out', '--runs', '0', '--inputs', 'cases.json'];
  expect(statcoder(args, { cwd: at() })).toMatchObject({
    status: 0,
    stderr: '',
    stdout:
      'main: 2 runs, 1 returned a value, 1 threw the same error\n' +
      'coverage: 2 of 2 branches reached (100%)\n' +
      'Passed: out, run as C on this machine, matches its source bit for bit.\n',
  });
});

test('a mismatch exits with 1, in JSON and JUnit', () => {
  const wrong = edited(folder, 'runtime/statuses.h', '"x < 0', '"x > 0');
  const { status, stdout } = statcoder(['verify', wrong, '--json', '--junit', at('new/out.xml')]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    passed: false,
    entries: [{ name: 'main', problems: expect.arrayContaining([expect.anything()]) }],
  });
  const xml = fs.readFileSync(at('new/out.xml'), 'utf8');
  expect(xml).toMatch(/tests="2" failures="1".*name="main">\s*<failure type="mismatch"/s);
  expect(xml).toContain('x &#60; 0 &#38; &#34;odd&#34;');
});

test('a missing tool exits with 2 and names its package', () => {
  const { status, stderr } = statcoder(['verify', folder, '--on', 'rv32'], { env: { PATH: '' } });
  expect(status).toBe(2);
  expect(stderr).toMatch(/qemu-system-riscv32 was not found\n.*install qemu-system-misc\n$/);
});

test('it names what is missing from a folder, and does without the example', async () => {
  await expect(verify({ folder: at() })).rejects.toThrow(`such as ${folder}.`);
  fs.cpSync(folder, at('without'), { recursive: true });
  fs.rmSync(at('without/example'), { recursive: true });
  fs.rmSync(at('without/runtime/core.h'));
  await expect(verify({ folder: at('without') })).rejects.toThrow(/core.h is missing\n.*again/);
});

test('progress counts every seeded call, and then the search', async () => {
  const seen = [];
  await verify({ folder, runs: 3, progress: (...given) => seen.push(given) });
  expect(seen.slice(0, 3)).toEqual([0, 1, 2].map((done) => [done, 3, 'main']));
  expect(seen.at(-1)).toEqual([expect.any(Number), 100, 'searching for inputs']);
});

test.for([
  [{ folder: 'nowhere' }, /bad-folder: nowhere cannot be read: there is no such file/],
  [{ folder: 'package.json' }, /package.json is a file, not a folder/],
  [{ inputs: 'nowhere.json' }, /bad-inputs: cannot read nowhere.json/],
  [{ on: 'cortex-m44' }, /no board 'cortex-m44'.*did you mean '?cortex-m4/i],
  [{ maxStack: 512 }, /measured only on a board/],
  [{ runs: -1 }, /runs must be a whole number/],
  [{ rtol: NaN }, /rtol must be/],
  [{ run: 5 }, /no option 'run'/],
  [{ cc: 'no-such-cc' }, /'no-such-cc', named by --cc, was not found/],
])('refuses %j', async ([options, message]) => {
  await expect(verify({ folder, ...options })).rejects.toThrow(message);
});
