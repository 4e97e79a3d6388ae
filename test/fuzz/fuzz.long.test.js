import { expect, test } from 'vitest';
import { TARGETS } from '../support/programs.js';
import { randomProgram } from './program.js';
import { compareSeeds, symptomOf } from './run.js';
import { shrink } from './shrink.js';
import { code, print, typed } from './tree.js';

const SEEDS = Array.from({ length: 30 }, (_, i) => i + 1);

test('random programs give the same in every target, unless they cannot be compiled', async () => {
  for (const outcomes of await compareSeeds(SEEDS, TARGETS)) {
    const bySeed = outcomes.map((outcome, i) => ({ seed: SEEDS[i], ...outcome }));
    expect(bySeed.filter(({ kind }) => kind !== 'same' && kind !== 'rightly refused')).toEqual([]);
    expect(outcomes.filter(({ returned }) => returned > 0).length).toBeGreaterThan(20);
    expect(outcomes.filter(({ kind }) => kind === 'rightly refused').length).toBeGreaterThan(1);
  }
});

test('a seed always gives one program, and no other seed gives it', () => {
  const texts = SEEDS.map((seed) => print(randomProgram(seed)));
  expect(SEEDS.map((seed) => print(randomProgram(seed)))).toEqual(texts);
  expect(new Set(texts).size).toBe(SEEDS.length);
});

test('shrinking keeps what fails and drops the rest', async () => {
  const fails = (text) => text.includes('Math.max(');
  const statements = ['let a = 1;', 'note(Math.max(2, 3));', 'class Box {}'];
  const program = code`${statements.map((text) => typed('statement', text))}`;
  expect(await shrink(program, fails)).toBe('note(Math.max(2, 3));');
  for (const random of SEEDS.map(randomProgram).filter((tree) => fails(print(tree)))) {
    const text = await shrink(random, fails);
    expect(text).toContain('Math.max(');
    expect(text).not.toContain('let trace');
  }
});

test('a symptom leaves out the scratch folder', () => {
  const broken = (folder) => symptomOf({ kind: 'internal error', detail: `main (${folder}/a.ts)` });
  expect(broken('/tmp/one')).toBe(broken('/tmp/other'));
});

test('a symptom names the warning, but not its place or variable', () => {
  const warning = (line, name, flag) =>
    symptomOf({ kind: 'not built', detail: `cc failed\na.c:${line}: ‘${name}’ [-Werror=${flag}]` });
  expect(warning(1, 'a', 'unused-variable')).toBe(warning(20, 'b', 'unused-variable'));
  expect(warning(1, 'a', 'unused-variable')).not.toBe(warning(1, 'a', 'sign-compare'));
});
