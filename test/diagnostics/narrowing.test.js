/** The type check skips some of TypeScript's flow analysis, and must still find what TypeScript finds. */
import { Project } from 'ts-morph';
import { expect, test } from 'vitest';
import { loadSources } from '../../dist/src/analyzer/index.js';
import { save } from './support.js';

const HELPERS = `declare function one(n: 1): number;
declare function isOne(n: number): n is 1;
declare function assertOne(n: number): asserts n is 1;
declare function assert(holds: boolean): asserts holds;`;

/** Each is a function's body, with the codes of its errors. */
const BODIES = [
  ['one(x);', 2345],
  ['one(x); if (x === 1) one(x);', 2345],
  ['if (x !== 1) return; one(x);'],
  ['if (!((x) == 1)) return; one(x);'],
  ['if (x !== 1) return; if (x === 2) return;', 2367],
  ['if (x !== 1) return; x += 1; one(x);', 2345],
  ['switch (x) { case 1: one(x); }'],
  ['if (isOne(x)) { one(x); }'],
  ['assertOne(x); one(x);'],
  ['assert(x === 1); one(x);'],
  ['const is = isOne(x); if (is) { one(x); }'],
  ['function later() { if (is) { one(x); } } const is = x === 1; later();'],
  ['const later = () => { return is ? y + 1 : 0; }; const is = y !== undefined;'],
  ['class Later { n = is ? y + 1 : 0; } const is = y !== undefined;'],
  ['function later() { return y + 1; } const is = y !== undefined;', 18048],
  ['switch (true) { default: return y + 1; case y === undefined: }'],
  ['switch (true) { default: return y + 1; case y === 0: }', 18048],
  ['const Math = { isOne }; if (Math.isOne(x)) { one(x); }'],
  ["if (typeof x === 'string') { const none: never = x; }"],
  ['let a = 0; if ((a = x) === 1) { one(a); }'],
  ['for (let i = x * 2; ; one(i)) if (i !== 1) break;'],
  ['if (x !== 1) return; return () => { return one(x); };'],
  ['let a: 1 | 2 = 1; one(a);'],
  ['let a = x < 1; a = true; const sure: true = a;'],
  ['let a; a = 1; const text: string = a;', 2322],
  ['let a: number; if (x > 0) a = 1; return a + 1;', 2454],
  ['if (x > 0) { var a = 1; } return a + 1;', 2454],
  ['switch (x) { case 0: let a = 1; case 1: return a + 1; }', 2454],
  ['const b = a + 1; let a = 1;', 2448, 2454],
  ['const a: number[] = []; a.push(x); if (a.length === 1) { one(a.length); }'],
  ['const a: number[] = []; a.push(x); one(a.length);', 2345],
  ['const a: number[] = [x]; if (a.every(isOne)) { one(a[0]); }'],
  ['const a = []; a.push(x); const text: string = a[0];', 2322],
  ['return y + 1;', 18048],
  ['y = 1; return y + 1;'],
  ['var y: number | undefined = 1; return y + 1;'],
  ['return (n: 1 | 2): 1 | 2 => { n++; return n; };', 2322],
  ['return (n: 1 | undefined = 1) => { return n + 1; };'],
  ['return (o?: { f(n: number): 1; n: 1 }) => { return o?.f(o.n + 1); };'],
  ["return (o: { k: 1; n: 1 } | { k: 2 }) => { if (o['k'] === 1) { return o.n; } };"],
  ['return (o: [1 | 2]) => { let n: 1; o[0] = 1; [n] = o; };'],
  ['return (o: { is(): this is { n: 1 } }) => { if (o.is()) { return o.n; } };'],
];

test('the errors are those of TypeScript alone', () => {
  const functions = BODIES.map(
    ([body], i) => `export function f${i}(x: number, y?: number) { ${body} }`,
  );
  const source = [...functions, HELPERS].join('\n');
  const expected = BODIES.flatMap(([, ...codes], i) => codes.map((code) => [i + 1, code]));

  const compilerOptions = { strict: true, lib: ['lib.es5.d.ts'], skipLibCheck: true };
  const alone = new Project({ useInMemoryFileSystem: true, compilerOptions })
    .createSourceFile('main.ts', source)
    .getPreEmitDiagnostics();
  expect(alone.map((error) => [error.getLineNumber(), error.getCode()])).toEqual(expected);

  const diagnostics = expected.map(([line, code]) =>
    expect.objectContaining({
      origin: expect.objectContaining({ line }),
      message: expect.stringContaining(`(TS${code})`),
    }),
  );
  expect(() => loadSources(save(source))).toThrow(expect.objectContaining({ diagnostics }));
});

test('a sum is checked that is too long for the flow analysis', () => {
  const sum = 'total += x;\n'.repeat(2100);
  const source = `export function main(x: number) { let total = 0; ${sum} return total; }`;
  expect(() => loadSources(save(source))).not.toThrow();
});
