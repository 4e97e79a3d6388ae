/** Building a self-test on this machine. */
import fs from 'node:fs';
import { verify, verifyText } from '../../dist/src/verify/index.js';
import { spawn, succeed } from '../support/project.js';
import { generate } from './support.js';

const MAIN = `
  #include <stdio.h>
  int out_self_test(void);
  int main(void) { return printf("%d", out_self_test()) < 0; }`;

/** An output named `out`, with self_test.c and a main.c beside it. `cases` come first in it. */
export async function withSelfTest(source, { cases = [], ...options } = {}) {
  const { folder, at } = await generate({ 'main.ts': source, 'main.c': MAIN }, options);
  fs.writeFileSync(at('cases.json'), JSON.stringify({ formatVersion: 1, cases }));
  const inputs = cases.length > 0 ? at('cases.json') : undefined;
  const result = await verify({ folder, inputs, runs: 10, selfTest: at('self_test.c') });
  if (!result.passed) throw new Error(verifyText(result));
  const text = fs.readFileSync(at('self_test.c'), 'utf8');
  /** What the file's comment says of a case. */
  const caseText = (number) => new RegExp(`^ \\* +${number}  (.*)`, 'm').exec(text)?.[1];
  return { folder, at, text, caseText };
}

/** Only out.c is built with `flags`. Gives the failing case's text, `passed`, or why the build stops. */
export function outcomeOf(made, compiler, flags, { folder = made.folder, linked = [] } = {}) {
  const options = { cwd: made.at() };
  const built = spawn(compiler, [...flags, '-c', `${folder}/out.c`, '-o', 'out.o'], options);
  if (built.status !== 0) return `stopped: ${built.stderr}`;
  if (!fs.existsSync(made.at('self_test.o')))
    succeed('cc', ['-I', folder, '-c', 'self_test.c', 'main.c'], options);
  succeed('cc', ['out.o', 'self_test.o', 'main.o', ...linked, '-lm', '-o', 'run'], options);
  const number = Number(succeed(made.at('run'), []));
  return number === 0 ? 'passed' : `${number}: ${made.caseText(number)}`;
}
