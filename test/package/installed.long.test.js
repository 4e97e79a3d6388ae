/** The tarball, unpacked in a project outside the checkout, running an example. */
import fs from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { needTools } from '../support/tools.js';
import { ROOT, SHORT_RUN, project, succeed } from '../support/project.js';

const CONFIG = `import { defineConfig } from 'statcoder/codegen';
  const entry = [
    { name: 'fit', args: 'double[], "Exponential"' },
    { name: 'evaluate', args: 'output(fit), double[2], double[]' },
  ];
  export default defineConfig(
    ['c', 'js', 'node'].map((target) => ({ file: 'split.ts', entry, target, out: 'build/' + target })),
  );`;

const at = project({ 'package.json': '{ "type": "commonjs" }', 'statcoder.config.ts': CONFIG });
const node = (...args) => succeed(process.execPath, [SHORT_RUN, ...args], { cwd: at() });

/** As npm would, but with no network: each declared dependency is a link into the checkout. */
function install() {
  const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  // Without its scripts, which would build it again under the other tests.
  const copy = project({ 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  for (const name of [...manifest.files.filter((name) => name[0] !== '!'), '.gitignore']) {
    fs.cpSync(path.join(ROOT, name), copy(name), { recursive: true });
  }
  const tarball = succeed('npm', ['pack', '--offline', '--silent'], { cwd: copy() }).trim();
  const folder = at('node_modules/statcoder');
  fs.mkdirSync(folder, { recursive: true });
  succeed('tar', ['-xzf', copy(tarball), '-C', folder, '--strip-components=1']);
  for (const name of Object.keys(manifest.dependencies)) {
    fs.mkdirSync(path.dirname(at(`node_modules/${name}`)), { recursive: true });
    fs.symlinkSync(path.join(ROOT, 'node_modules', name), at(`node_modules/${name}`));
  }
  return path.join(folder, manifest.bin.statcoder);
}

describe('the installed package', () => {
  let command, generated;
  beforeAll(() => {
    command = install();
    fs.copyFileSync(path.join(ROOT, 'examples/fit-then-evaluate.ts'), at('split.ts'));
  });
  beforeEach((context) => {
    needTools(context, 'cc');
    generated ??= node(command, 'codegen', '--verify');
  });

  it('generates and verifies all three targets from a config file', () => {
    expect(generated.match(/^Passed: build\/(c|js|node),/gm)).toHaveLength(3);
  });

  it('can be required from CommonJS', () => {
    const script = `const { makedist } = require('statcoder');
      const data = require('./build/node/index.mjs').fit([1, 5], 'Exponential');
      const names = ['codegen', 'plot'].map((part) => Object.keys(require('statcoder/' + part)));
      console.log(JSON.stringify([makedist(data).mean(), ...names.flat()]));`;
    expect(JSON.parse(node('-e', script))).toEqual(
      expect.arrayContaining([3, 'codegen', 'verify', 'defineConfig', 'histfit']),
    );
  });

  it('runs the engine and the js output in a browser', async (context) => {
    const [executablePath] = needTools(context, 'chromium');
    const server = createServer(({ url }, response) => {
      const isScript = /^[\w/-]+\.m?js$/.test(url) && fs.existsSync(at(url));
      response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html');
      response.end(isScript ? fs.readFileSync(at(url)) : '<!doctype html>');
    });
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    onTestFinished(() => server.close());
    const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const found = await page.evaluate(`(async () => {
      const engine = await import('/node_modules/statcoder/dist/src/engine/index.js');
      const { fit, evaluate } = await import('/build/js/index.mjs');
      engine.rng('default');
      const { data } = engine.exprnd(1, [100, 1]);
      const { pd, cdf } = evaluate(fit(data, 'Exponential'), [0, 4], [1, 2]);
      const expected = engine.fitdist(data, 'Exponential').truncate(0, 4).cdf([1, 2]);
      return [pd.mu.toFixed(6), engine.isequal(cdf, expected)];
    })()`);
    expect(found).toEqual(['0.917049', true]);
  });
});
