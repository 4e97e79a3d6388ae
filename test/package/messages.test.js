/** An error's message has the same run-time values in the js and node targets as in the source. */
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { codegen } from '../../dist/src/codegen/index.js';
import { project } from '../support/project.js';
import { needTools } from '../support/tools.js';

const SOURCE = `
import { makedist } from 'statcoder';

function inner(x: number) {
  if (x > 50) throw new RangeError(\`inner \${x}\`);
  if (x > 40) throw new RangeError(\`other \${-x}\`);
}

export function fail(x: number, list: number[]) {
  const side = x > 2 ? 'right' : 'left';
  const maybe = x > 1 ? x : undefined;
  if (x < 0) return makedist('Weibull', { A: x, B: 1 }).mean();
  if (x < 4) throw new Error(\`\${x.toFixed(2)} é, \${x > 2}, \${side}, \${maybe}, [\${list}]\`);
  try {
    inner(x);
  } catch (error) {
    try {
      inner(x - 10);
    } catch {
      list[0] = 1;
    }
    throw error;
  }
  return x;
}`;

test.for(['js', 'node'])('in the %s target', async (target, context) => {
  if (target === 'node') needTools(context, 'cc');
  const at = project({ 'errors.ts': SOURCE });
  await codegen({ file: at('errors.ts'), target, out: at('out') });
  const { fail } = createRequire(import.meta.url)(at('out/index.mjs'));
  const messageOf = (x) => {
    try {
      return fail(x, [1.5, -0, NaN]);
    } catch (error) {
      return error.message;
    }
  };
  expect([-1e-7, 0.125, 3, 55, 45, 7].map(messageOf)).toEqual([
    expect.stringMatching(/^A of Weibull must be .*, not -1e-7$/),
    '0.13 é, false, left, undefined, [1.5,0,NaN]',
    '3.00 é, true, right, 3, [1.5,0,NaN]',
    'inner 55',
    'other -45',
    7,
  ]);
});
