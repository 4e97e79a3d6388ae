/** What a reviewer finds in NAME.c, in the header and in the report. */
import fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { messageWithoutValues } from '../../dist/src/interface/index.js';
import { verify } from '../../dist/src/verify/index.js';
import { succeed } from '../support/project.js';
import { needTools } from '../support/tools.js';
import { generateExample } from './examples.js';
import { STRICT, generate } from './support.js';

const read = (file) => fs.readFileSync(file, 'utf8');

/** Builds a caller of an output named `out`, and gives what it prints. */
function run(context, { folder, code, at }, body) {
  const [cc] = needTools(context, 'cc');
  fs.writeFileSync(
    at('main.c'),
    `#include <stdio.h>\n#include "out.h"\nint main(void) {\n${body}\nreturn 0;\n}\n`,
  );
  succeed(cc, [
    ...STRICT,
    '-Wcast-qual',
    `-I${folder}`,
    at('main.c'),
    code,
    '-lm',
    '-o',
    at('main'),
  ]);
  return succeed(at('main'), []);
}

describe('the firmware example', () => {
  let monitor;
  beforeAll(async () => {
    monitor = await generateExample('firmware/monitor.ts', { report: true });
  });

  test('has only its own code in NAME.c, which calls the library by name', () => {
    const code = read(monitor.code);
    expect(code.split('\n').length).toBeLessThan(3 * read(monitor.file).split('\n').length);
    expect(code).toMatch(/^ {2}sc_weibull pd\b/m);
    expect(code).toContain('= sc_weibull_cdf(');
    expect(code).toContain('failures += ');
    expect(code).toContain('#define ACCEPTED_RISK 0.1\n');
    expect(code).toContain('i < WINDOW;');
    expect(code).not.toMatch(/\bcall_|_\d+\b|switch|^\w.* sc_\w+\(/m);
  });

  test('has no numbered copy in the library', () => {
    const definitions = read(`${monitor.folder}/runtime/library.h`).match(/^\S.*/gm);
    expect(definitions.length).toBeGreaterThan(20);
    expect(definitions.filter((line) => /_\d+[(;]/.test(line))).toEqual([]);
  });

  test('has a report in which each function links to its definition, in whichever file', () => {
    const page = read(`${monitor.folder}/report.html`);
    const links = [...page.matchAll(/<a href="#(g[\d-]+)"><code>(\w+)</g)];
    expect(links.map(([, , name]) => name)).toEqual(
      expect.arrayContaining(['sc_weibull_cdf', 'sc_exp', 'out_record']),
    );
    for (const [, id, name] of links) {
      const line = new RegExp(`<div id="${id}".*`).exec(page)[0].replace(/<[^>]*>/g, '');
      expect(line).toMatch(new RegExp(`^\\w.* ${name}\\(`));
    }
  });
});

test("a copy of the user's function is named for what makes it differ", async () => {
  const { code } = await generate(`
    function pick(x: number, side: 'low' | 'high') { return side === 'low' ? x - 1 : x * x; }
    export const both = (x: number) => pick(x, 'low') / pick(x, 'high');`);
  expect(read(code)).toContain('pick_low(x) / pick_high(x)');
});

test('a status has the kind that its name starts with, and a sentence for a message', async (context) => {
  const output = await generate(`
    class Odd extends Error { code = 'ok'; }
    export function check(x: number) {
      if (x < 0) throw new RangeError(\`x must not be negative, not \${x}\`);
      if (x > 9) throw new RangeError('x is too large');
      if (x === 5) throw new TypeError('five');
      if (x === 6) throw new Odd('six');
      return x;
    }`);
  const body = `double result;
    const double inputs[] = {-1, 10, 5, 6, 1};
    const out_status kinds[] = {out_RANGE_ERROR, out_RANGE_ERROR, out_TYPE_ERROR, out_OK_2, out_OK};
    for (int i = 0; i < 5; i++) {
      const out_status status = out_check(inputs[i], &result);
      printf("%d %d %s\\n", status == kinds[i], out_status_kind(status) == kinds[i], out_status_message(status));
    }
    printf("%d", out_status_kind(999));`;
  expect(run(context, output, body).split('\n')).toEqual([
    '1 1 x must not be negative',
    '0 1 x is too large',
    '0 1 five',
    '1 1 six',
    '1 1 success',
    '999',
  ]);
});

test('each type has the name of its own place, and equal layouts stay one type', async (context) => {
  const output = await generate(`
    interface Point { x: number; y: number }
    export const span = (from: Point, to: Point, path: Point[]) =>
      ({ start: from, width: to.x - from.x + path.length });`);
  const header = read(`${output.folder}/out.h`);
  for (const text of [
    'out_span_to *to',
    'out_span_path_item *path',
    'out_span_result_start start;',
  ])
    expect(header).toContain(text);
  const body = `const out_span_from from = {1, 2};
    out_span_to to = from;
    out_span_result result;
    double room[64];
    to.x = 4;
    if (out_span(&from, &to, &from, 1, &result, room, sizeof room) == out_OK) to = result.start;
    printf("%g %g", to.x, result.width);`;
  expect(run(context, output, body)).toBe('1 4');
});

test.for([
  ['censoring must be 0 or 1, not {flag}', 'censoring must be 0 or 1'],
  ['lower must be at most upper, not {lower} and {upper}', 'lower must be at most upper'],
  [
    'data must not exceed ntrials, which is {n}, but has {sample.max}',
    'data must not exceed ntrials',
  ],
  ['the rate is too high ({rate}) for this pump', 'the rate is too high for this pump'],
  ['bad reading: {x}', 'bad reading'],
  ['only {n} usable years of record', 'too few usable years of record'],
  ['reading {i} of {z.length} is NaN (dt {dt} s)', 'reading is NaN'],
  ['speed {v} km/h is too high', 'speed is too high'],
  ['the fit needs at least {least} values', 'the fit needs more values'],
  ['data for {family} must be positive', 'data for family must be positive'],
  ['x is a list of {x.length} values', 'x is a list of some number of values'],
  ['r = {r} is negative', 'r is negative'],
  ['row {row} is negative', 'row is negative'],
  ['{sensor.lastReading} is out of range', 'sensor last reading is out of range'],
  ['{a + b} is odd', 'a value is odd'],
  [
    'there is no probability from {lower} to {upper}',
    'there is no probability from lower to upper',
  ],
  ['x has {length} values but data has {rows}', 'x and data have different numbers of values'],
])('"%s" reads as "%s"', ([template, sentence]) => {
  const parts = template.split(/[{}]/);
  const [pieces, labels] = [0, 1].map((side) => parts.filter((_, i) => i % 2 === side));
  expect(messageWithoutValues(pieces, labels)).toBe(sentence);
});

test("the user's constants and comments survive, and no macro takes a name that is in use", async () => {
  const { code, folder } = await generate(`
    // From the data sheet.
    const VOLTS = 3.3 / 4095;
    const CONFIG = { runLength: 8, low: -2.5 };
    const [B, MAX_INPUT] = [7, 90];
    enum Rule { Drift = 3 }
    let total = 0; // since the last reset

    export function main(counts: number, word: number) {
      const limit = 240;
      total += counts * VOLTS; // in volts
      for (let i = 0; i < CONFIG.runLength - 1; i++) total -= CONFIG.low;
      if ((word & 0x5a) === Rule.Drift - 1) total = CONFIG.runLength;
      return { B: total * B, over: counts > limit || total > MAX_INPUT };
    }`);
  for (const text of [
    '/* From the data sheet. */\n#define VOLTS 0.0008058608058608059 /* 3.3 / 4095 */\n',
    '#define CONFIG_LOW (-2.5)\n',
    '#define LIMIT 240.0\n',
    '#define OUT_B 7.0\n',
    '#define OUT_MAX_INPUT 90.0\n',
    '/* in volts */',
    'i < 7 /* CONFIG.runLength - 1 */;',
    '& 0x5au',
  ])
    expect(read(code)).toContain(text);
  expect(read(`${folder}/out.h`)).toMatch(/since the last reset \*\/\n\s*double total;/);
  expect((await verify({ folder, runs: 20, cflags: STRICT })).passed).toBe(true);
});

test('a call shows its tail, and statuses that have merged keep their names', async () => {
  const { code, folder } = await generate(`
    import { makedist, normcdf } from 'statcoder';
    export function main(x: number, A: number, low: number) {
      const pd = makedist('Exponential', { mu: A });
      return normcdf(x, 0, A, 'upper') + pd.truncate(50, 90).cdf(x) + pd.truncate(low, x).cdf(x);
    }`);
  expect(read(code)).toContain('sc_normcdf_upper(x, ');
  expect(read(`${folder}/out.h`)).toMatch(/Never returned.*\n {2}out_EMPTY_INTERVAL_2 = /);
});

test('a throw that is proved away keeps the name of its status', async (context) => {
  const output = await generate(`
    export function main(x: number) {
      if (Math.abs(x) < 0) throw new RangeError('a size is negative');
      if (x > 9) throw new Error('too much');
      return x;
    }`);
  expect(read(output.code)).not.toContain('out_RANGE_ERROR');
  expect(read(`${output.folder}/out.h`)).toContain('Never returned: a size is negative');
  const compared = `double y;
    const out_status status = out_main(10.0, &y);
    printf("%d %d", status == out_RANGE_ERROR, status == out_OK);`;
  expect(run(context, output, compared)).toMatch(/^0 0$/);
});
