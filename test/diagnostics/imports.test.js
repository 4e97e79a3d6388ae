import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';

const ANALYZER = path.join(import.meta.dirname, '../../src/analyzer');

/** The analyzer's files whose values a file uses. */
function importsOf(file) {
  const found = fs.readFileSync(file, 'utf8').matchAll(/^import (?!type )[^']*'(\.[^']*)\.js';/gm);
  return [...found]
    .map(([, specifier]) => path.join(path.dirname(file), `${specifier}.ts`))
    .filter((other) => other.startsWith(ANALYZER));
}

it("has no circle among the analyzer's imports", () => {
  const [circles, seen] = [[], new Set()];
  const visit = (file, open) => {
    if (open.includes(file))
      circles.push(open.slice(open.indexOf(file)).map((one) => path.relative(ANALYZER, one)));
    if (seen.has(file)) return;
    seen.add(file);
    for (const other of importsOf(file)) visit(other, [...open, file]);
  };
  visit(path.join(ANALYZER, 'index.ts'), []);
  expect(seen.size).toBeGreaterThan(50);
  expect(circles).toEqual([]);
});
