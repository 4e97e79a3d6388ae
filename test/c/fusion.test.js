/** What is left of temporary arrays, and of work that a loop would repeat. test/programs/loops checks the values. */
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '../../dist/src/codegen/compile.js';
import { project } from '../support/project.js';

const SOURCE = `import { chi2cdf, gamcdf, gampdf, logncdf, makedist } from 'statcoder';
export function chain(x: number[], mu: number) {
  const pd = makedist('Normal', { mu, sigma: 2 });
  return pd.cdf(x.map((v) => v * 2)).reduce((a, b) => a + b, 0);
}
export function filtered(x: number[]) {
  return x.filter((v) => v > 0).map((v) => v * v).filter((v) => v < 9).reduce((a, b) => a + b, 0);
}
export function mapped(x: number[]) {
  return x.map(Math.abs).map((v) => v + 1).map((v, i) => v * i);
}
export function scalars(x: Float64Array, a: number, b: number) {
  const y = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) y[i] = gampdf(x[i], a, b);
  return y;
}
export function iterated(x: Float64Array, a: number) {
  return x.reduce((sum, v) => sum + gamcdf(v, a, 2, 'upper'), 0);
}
export function inPlace(x: Float64Array, a: number) {
  for (let i = 0; i < x.length; i++) x[i] = gamcdf(x[i], a, 2, 'upper');
}
export function apart(x: Float64Array, y: Float64Array, a: number) {
  for (let i = 0; i < y.length; i++) y[i] = gamcdf(x[i], a, 2, 'upper');
}
function wet(v: number, a: number) {
  return v > 0 ? gamcdf(v, a, 2, 'upper') : 1;
}
export function wrapped(x: Float64Array, a: number) {
  let sum = 0;
  for (const v of x) sum += wet(v, a);
  return sum;
}
export function eitherWay(x: Float64Array, y: Float64Array) {
  for (let i = 0; i < x.length; i++) {
    if (x[i] > 0) y[i] = gampdf(x[i], 2, 3);
    else y[i] = 0;
  }
}
export function degrees(x: Float64Array, nu: number) {
  return x.map((v) => chi2cdf(v, nu));
}
export function logarithms(x: Float64Array, a: number, b: number) {
  return x.reduce((sum, v) => sum + logncdf(v, a, b), 0);
}
export function weighted(x: Float64Array, w: Float64Array, a: number) {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += w[i] * logncdf(x[i], a, 2);
  return sum;
}
export function binned(x: Float64Array, a: number) {
  let sum = 0;
  for (let i = 1; i < x.length; i++) sum += x[i] * (logncdf(x[i], a, 2) - logncdf(x[i - 1], a, 2));
  return sum;
}
export function ones(x: Float64Array) {
  return new Float64Array(x.length).fill(1);
}
export function sparse(x: Float64Array) {
  const y = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) if (x[i] > 0) y[i] = 1;
  return y;
}`;

let compiled;

function entryPoint(name) {
  if (!compiled) {
    const at = project();
    fs.writeFileSync(at('out.ts'), SOURCE);
    const request = { file: at('out.ts'), entries: [], name: 'out', runtime: 'standalone' };
    compiled = compile({ ...request, target: 'c', out: at('out') });
  }
  const [code] = new RegExp(`out_${name}\\([^]*?\\n}`).exec(compiled.files.get('out.c'));
  const { workspace } = compiled.manifest.entries.find((entry) => entry.name === name);
  const perElement = workspace?.terms.find(({ lengths }) => lengths.length > 0)?.bytes ?? 0;
  return { code, workspace, perElement, loops: code.match(/\bfor \(/g)?.length };
}

test.each(['chain', 'filtered'])(
  '%s is one loop with no array, and keeps its signature',
  (name) => {
    const { code, workspace, perElement, loops } = entryPoint(name);
    expect({ loops, perElement }).toEqual({ loops: 1, perElement: 0 });
    expect(code).not.toMatch(/sc_take/);
    expect(workspace.lengths.map((length) => length.name)).toEqual(['x_length']);
  },
);

test('a chain of maps makes only its result', () => {
  expect(entryPoint('mapped')).toMatchObject({ loops: 1, perElement: 8 });
});

test('a loop of calls prepares their parameters before it', () => {
  expect(entryPoint('scalars').code).toMatch(
    /prepare_gampdf\(a, b\)[^]*for \([^]*gampdf\(&?\w+, x\[i\]\)/,
  );
});

test('the terms of a sum come from a loop that can vectorise', () => {
  const [, ahead] = /(\w*ahead\w*)\(i, /.exec(entryPoint('chain').code);
  expect(compiled.files.get('out.c')).toContain(`SC_VECTORISED void ${ahead}(`);
});

test.each(['weighted', 'binned'])('%s is batched after its indices are checked', (name) => {
  expect(entryPoint(name).code).toMatch(/for \(int32_t i = [^]*_ahead\w*\(i, /);
});

test('a cheap sum takes its whole batches in a function of their own', () => {
  expect(entryPoint('chain').code).toMatch(/= chain_bulk\(total, end, [^]*for \(int32_t i = end;/);
});

test('an array is zeroed only if a zero can be read', () => {
  const zeroed = ['scalars', 'ones', 'sparse'].filter((name) =>
    /memset/.test(entryPoint(name).code),
  );
  expect(zeroed).toEqual(['sparse']);
});

test('a loop of calls that iterate goes through a batch routine, and takes no workspace for it', () => {
  const { code, workspace } = entryPoint('iterated');
  expect(code).toMatch(/SC_HAS_VECTORS != 0 && i % 256 == 0[^]*sc_gamma_survival_batch\(/);
  expect(workspace).toBeUndefined();
});

test('so does a loop that replaces each point by its result', () => {
  expect(entryPoint('inPlace').code).toContain('sc_gamma_survival_batch(');
});

test.each(['apart', 'wrapped'])(
  '%s takes a result from its batch for the same point only',
  (name) => {
    expect(entryPoint(name).code).toMatch(/sc_gamma_survival_batch\([^]*sc_is_same\(/);
  },
);

test('an index that both sides of an if use is checked before the loop', () => {
  const [before, loop] = entryPoint('eitherWay').code.split('for (');
  expect(before).toContain('SC_INDEX_OUT_OF_RANGE');
  expect(loop).not.toContain('SC_INDEX_OUT_OF_RANGE');
});

test('a call that iterates is prepared once', () => {
  expect(entryPoint('degrees').code).toMatch(/prepare_chi2cdf\(nu\)[^]*for \(/);
});

test('a choice around a logarithm is no branch in a loop', () => {
  entryPoint('logarithms');
  expect(compiled.files.get('runtime/library.h')).toMatch(/SC_CHOOSE\(x < (prepared\S*)?bottom,/);
});
