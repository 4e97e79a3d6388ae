/** For each code, programs that get it: [source, the text that it points at, what it says, options]. */
const main = (body, parameters = 'x: number') => `export function main(${parameters}) { ${body} }`;
const using = (names, rest) => `import { ${names} } from 'statcoder';\n${rest}`;
const SINGLE = { precision: 'single' };
const DATA = 'data: Float64Array';

// prettier-ignore
export const CASES = {
  'missing-file': [
    ['', undefined, /no such file/, { file: 'absent.ts' }],
    ['', undefined, /is a folder/, { file: 'test' }],
    ['', undefined, /neither TypeScript nor JavaScript/, { file: 'package.json' }],
  ],
  'float-range': [
    [main('return x * 1e300;'), '1e300', /would be Infinity/, SINGLE],
    [main('return x + 1e-50;'), '1e-50', /would be 0/, SINGLE],
    [main('return x - 1700000000123;'), '1700', /would be 1700000038912/, SINGLE],
    [main('return x;'), 'export', /1e\+39/, { ...SINGLE, args: '1e39' }],
  ],
  'needs-doubles': ['.cdf(x)', '.mean()'].map((call) => [
    using('makedist', main(`return makedist('Stable', { alpha: x })${call};`)), 'makedist(', /Stable distribution needs doubles/, SINGLE,
  ]),
  'float-stall': [
    [`let t = 0;\n${main('t += 0.01; return t;')}`, 't +=', /t gains a step/, SINGLE],
    [`let t = 0;\n${main('const next = t + 0.5; t = next; return t;')}`, 'const next', /t gains/, SINGLE],
    [`let a = 1;\n${main('a += 0x6d2b79f5; return a ^ (a >>> 15);')}`, 'a +=', /a gains/, SINGLE],
    [`const bins = new Float64Array(4);\n${main('bins[x & 3]++; return bins[0];')}`, 'bins[x', /Uint32Array/, SINGLE],
  ],
  'float-product': [
    [main('let h = 0; for (const c of x) h = (h * 16777619 + c) | 0; return h;', 'x: Uint8Array'), 'h = (h', /Math\.imul/, SINGLE],
    [`let seed = 1;\n${main('seed = (seed * 1103515245) % 2147483647; return seed;')}`, 'seed = (', /low bits/, SINGLE],
    [main('let h = x ^ 5; h *= 16777619; return h >>> 0;'), 'return', /low bits/, SINGLE],
    [main('return x + ((123456789 * 1103515245) & 255);'), '123456789', /low bits/, SINGLE],
  ],
  'bad-tsconfig': [
    [{ 'main.ts': main('return x;'), 'tsconfig.json': '{ "extends": "./gone.json" }' }, undefined, /gone\.json/],
    [{ 'main.ts': main('return x;'), 'tsconfig.json': '{ "compilerOptions": ' }, undefined, /tsconfig\.json/],
  ],
  'missing-entry': [
    [main('return x;'), 'export', /choose from: main/, { entries: [{ name: 'mian' }] }],
    [main('return x;'), 'export', /did you mean 'main'/, { entries: [{ name: 'Mains' }] }],
    ['function main() {}', 'function', /exports no function/],
    ['', '', /exports no function/],
    ['export declare function main(x: number): number;', 'export', /no function named main/],
  ],
  'type-error': [
    [main('const y: string = x; return y;'), 'y: string', /TS2322/],
    [main('return x +;'), ';', /Expression expected/],
    [`import { f } from './gone.js';\n${main('return f(x);')}`, "'./gone.js'", /Cannot find module/],
  ],
  'bad-args': [
    [main('return x;'), 'x: number', /double\[3\] does not fit the parameter x: number/, { args: 'double[3]' }],
    [main('return x;'), 'export', /has 2 items, but main takes 1/, { args: 'double, double' }],
    [main('return x + y;', 'x: number, y: number'), 'y: number', /nothing for/, { args: 'double' }],
    [main('return x;'), undefined, /cannot read doble/, { args: 'doble' }],
    [main('return data[0];', DATA), undefined, /at most 268435456/, { args: 'double[999999999]' }],
    [main('return x;'), 'export', /its own result/, { args: 'output(main)' }],
    [main('return x;'), 'export', /given twice/, { entries: [{ name: 'main' }, { name: 'main' }] }],
  ],
  'entry-type': [
    [main('return new Map([[1, x]]);'), 'export', /holds a Map/],
    [main('return f(1);', 'f: (x: number) => number'), 'f:', /function/],
    [main('return name.length;', 'name: string'), 'name', /must be a constant/],
    [main('return () => x;'), 'export', /holds a function/],
  ],
  'unsupported-syntax': [
    [main('const t: Record<number, number> = {}; t[x] = 1; return Object.values(t);'), 'Object.values', /keys are run-time numbers/],
    [main('const t: Record<number, number> = {}; t[x] = 1; return { ...t }[1];'), '{ ...t', /keys are run-time numbers/],
    [main('const t: Record<number, number> = {}; t[x] = 1; return t;'), 'export function', /returning an object whose keys/],
    [main('(t as any)[x] = 1; return x;', 't: { a: number }, x: number'), 't: { a', /taking as an argument/],
    [main('const o: { a?: number } = { a: x }; delete o.a; return o;'), 'delete', /delete expression/],
    [main('return Object.values(x > 0 ? { a: 1, b: x } : { b: 2, a: x });'), 'Object.values', /in one order/],
    [main('throw x;'), 'throw', /not an Error/],
    [main('return /a/g.test("a");'), '/a/', /regular expression/],
    [main('return list.sort();', 'list: number[]'), 'list.sort', /\(a, b\) => a - b/],
    [main('return { get a() { return x; } };'), 'export', /accessors/],
  ],
  'unsupported-built-in': [
    [main('return Date.now();'), 'Date', /Pass the time/],
    [`const id = Date.now() + Math.random();\n${main('return Math.random();')}`, 'Date', /Pass the time/],
    [main('return new WeakMap().has({});'), 'WeakMap', /Map with numbers/],
    [`const origin = { x: Number(new WeakMap().has({})) };\n${main('return { x, origin };')}`, 'WeakMap', /Map with numbers/],
    [main('return Date.now();'), 'Date', /as an argument/],
  ],
  'foreign-module': [
    [{ 'main.ts': `import { f } from './f.js';\n${main('return f(x);')}`, 'f.d.ts': 'export function f(x: number): number;' }, 'f(x)', /'\.\/f\.js'/],
  ],
  'host-only': [
    [main('console.log(x);'), 'console', /console/],
    [using('makedist', main("return makedist('Normal', { mu: x }).toString();")), 'makedist(', /text/],
    [using('fitdist', main("return fitdist(data, 'Normal').proflik('mu');", DATA)), 'fitdist(', /proflik/],
    [using('fitdist', main("return fitdist(data, 'Normal', { by: data }).names.length;", DATA)), 'fitdist(', /by/],
  ],
  async: [
    ['export async function main(x: number) { return x; }', 'export', /asynchronous/],
    
  ],
  'any-type': [
    [main('return x;', 'x: any'), 'x: any', /any/],
  ],
  'run-time-string': [
    [main('const seen = new Set<string>(); return seen.has(`${x},1`);'), 'seen.has', /row \* width/],
    [main('return `x is ${x}`;'), 'export', /a result/],
    [main("let s = ''; for (let i = 0; i < x; i++) s += '*'; return s;"), 's += ', /grows in a loop/],
    [main('return String(x).length;'), 'String(x)', /\.length/],
    [main("let s = ''; for (let i = 0; i < x; i++) s += i; throw new Error(s);"), 's += i', /grows in a loop/],
    [using('fitdist', main("return fitdist(data, data[0] > 0 ? 'Weibull' : 'Normal').mean();", DATA)), 'fitdist(', /--args/],
    [using('fitdist, type DistributionName', main('return fitdist(data, name).mean();', `${DATA}, name: DistributionName`)), 'fitdist(', /--args/],
  ],
  'not-constant': [
    ['class A { get 2() { return 7; } }\n' + main('return (new A() as any)[x];'), '(new A', /name of a property/],
    [main('return { [x]: 1 };'), '{ [x]', /name of a property/],
  ],
  'bad-operand': [
    [main('const f = () => x; const g = x > 0 ? f : undefined; return f === g;'), 'f === g', /closures/],
    [main('return Number([x]);'), 'Number(', /an array/],
  ],
  'generator-use': [
    [`function* g() { yield 1; }\n${main('return g().next().value;')}`, 'g().next', /own methods/],
    [`function* g(n: number): Generator<number> { if (n > 0) yield* g(n - 1); yield n; }\n${main('for (const v of g(x)) x += v; return x;')}`, 'yield*', /its own values/],
    [`function* g() { try { yield 1; } catch { return; } }\n${main('for (const v of g()) x += v; return x;')}`, 'yield 1', /has a `catch`/],
    [`let s = 1;\nfunction* g(a = s) { yield a; }\n${main('const it = g(undefined); s = x; return [...it];')}`, '[...it', /computed defaults/],
    [`function* g() { yield 1; yield 2; }\n${main('const it = g(); for (const a of it) for (const b of it) x += a * b; return x;')}`, 'for', /the same one/],
  ],
  'bad-key': [
    [main('return new Set([{ x }]).size;'), 'new Set', /an object cannot be a key/],
  ],
  recursion: [
    [`function f(v: unknown, n: number): number { return n < 1 ? 0 : 1 + f([v], n - 1); }\n${main('return f(x, x);')}`, 'f([v]', /new types/, { maxDepth: 9 }],
    [`function f(n: number): number { return n < 1 ? 0 : 1 + f(n - 1); }\n${main('return f(x);')}`, 'f(n - 1)', /f calls itself/],
    [main('const f = (n: number): number => (n < 1 ? 0 : 1 + f(n - 1)); return f(x);'), 'f(n - 1)', /f calls itself/],
    [`function a(n: number): number { return n && b(n - 1); }\nfunction b(n: number): number { return a(n); }\n${main('return a(x);')}`, 'a(n)', /a calls itself/],
  ],
  'always-fails': [
    [using('fitdist, type DistributionName', main('return fitdist(data, name).mean();', `${DATA}, name: DistributionName`)), 'fitdist(', /did you mean 'Weibull'/, { args: 'double[9], "Weibul"' }],
    [using('makedist', main("return makedist('Weibul').pdf(x);")), "'Weibul'", /did you mean 'Weibull'/],
    [using('makedist', main("return makedist('Normal', { sigma: -1 }).pdf(x);")), 'makedist(', /sigma of Normal must be/],
    [`throw new Error('not yet');\n${main('return x;')}`, 'throw', /not yet/],
    [main('let n = 0; for (let i = 0; i < data.length; i++) if (data[i + 1] !== data[i]) n++; return n;', DATA), 'for', /first or last pass/],
    [main('let n = 0; for (let i = 0; i <= data.length; i++) n += data[i]; return n;', DATA), 'for', /first or last pass/],
    [main('let n = 0; for (let i = 0; i < data.length; i++) { const j = i - 1; n += data[j]; } return n;', DATA), 'for', /first or last pass/],
    [main('let n = 0; for (let i = data.length; i >= 0; i--) n += data[i]; return n;', DATA), 'for', /first or last pass/, { target: 'js' }],
    [main('const n = data.length; const out = new Float64Array(n); for (let i = 1; i <= n; i++) out[i] = i; return out;', DATA), 'for', /first or last pass/],
    [main('if (data[0] > 0) return data[data.length]; return 0;', DATA), 'return data', /an index here/],
    [main('return 2 * data[4];', DATA), 'return', /an index here/, { args: 'double[4]' }],
    [main('return 2 * data[-1];', DATA), 'return', /an index here/],
    [main('const list = [x, 2]; return list[2] + 1;'), 'return', /an index here/],
    [main('const out: number[] = []; for (let i = data.length - 1; i >= 0; i--) out[i] = data[i]; return out;', DATA), 'for', /leave a gap/],
    [main('const out: number[] = []; for (let i = 0; i < data.length; i++) out[data.length - 1 - i] = data[i]; return out;', DATA), 'for', /leave a gap/],
    [main('const out: number[] = []; for (let i = 1; i < data.length; i++) out[i] = data[i]; return out;', DATA), 'for', /leave a gap/],
  ],
  'limit-exceeded': [
    [`let n = 0;\nwhile (n >= 0) n++;\n${main('return x;')}`, '', /module-level code takes more than/],
    [`const big = new Float64Array(1e9);\n${main('return big[x];')}`, 'new Float64Array', /1000000000 elements/],
    [`function f(n: number): number { return f(n + 1); }\nconst k = f(0);\n${main('return k;')}`, 'f(n + 1)', /nest more than 200/],
    [main(`return ${'('.repeat(20000)}x${')'.repeat(20000)};`), 'export', /nests too deeply/],
    [main('return new Uint8Array(2e8).fill(x);'), 'new Uint8Array', /longer than the 134,217,727/],
    [main('return [new Float64Array(1e8).fill(x), new Float64Array(1e8), new Float64Array(1e8)];'), '', /2 GiB/],
  ],
  'used-before-declaration': [
    [`const f = () => k;\nconst early = f();\nconst k = 1;\n${main('return early;')}`, 'k;', /k is needed/],
  ],
  'argument-resized': [
    [main('list.push(1);', 'list: number[]'), 'list: number[]', /length of an array/],
    [main('list[list.length] = 1;', 'list: number[]'), 'list: number[]', /length of an array/, { target: 'js' }],
    [main('const kept = { list: list.length > 1 ? list : [1] }; kept.list.pop();', 'list: number[]'), 'list: number[]', /length of an array/],
    [main('for (const row of rows) row.length = 0;', 'rows: number[][]'), 'rows: number[][]', /length of an array/, { target: 'js' }],
    [main('list[0] = 0.5;', 'list: number[]'), 'list: number[]', /int32/, { args: 'int32[3]' }],
  ],
  'unbounded-lifetime': [
    [`let kept: Float64Array = new Float64Array(1);\n${main('const old = kept[0]; kept = data; return old;', DATA)}`, 'kept = data', /slice\(\)/],
    [`let kept: Float64Array = new Float64Array(1);\n${main('const old = kept[0]; let copy: Float64Array = data.slice(0, 1); if (old > 0) copy = data; kept = copy; return old;', DATA)}`, 'kept = copy', /slice\(\)/],
    [`type Link = { next: Link | null };\n${main('let head: Link | null = null; for (let i = 0; i < x; i++) head = { next: head }; return head?.next === null;')}`, '', /linked list/],
  ],
  'unbounded-size': [
    [main('const t: Record<number, number> = {}; while (x-- > 0) t[x] = 1; return t[1];'), 't[x] =', /properties added[^]*use a Map/],
    ['const t: Record<number, number> = {};\n' + main('t[x] = 1; return t[1];'), 't[x] =', /properties added[^]*use a Map/],
    ['class Bag { items: number[] = []; add(x: number) { return this.items.push(x); } }\nconst bag = new Bag();\n' + main('return bag.add(x);'), 'this.items', /assert\(this\.items\.length/],
    [main('return new Float64Array(n);', 'n: number'), 'new Float64Array', /assert\(n <= 1000\)/],
    [main('const all: number[] = []; while (x > 1) all.push((x /= 1.1)); return all;'), 'all.push', /assert\(all\.length < 1000\)/],
    [main('const all: number[] = []; let n = 0; while (x > 1) all[n++] = x /= 1.1; return all;'), 'all[n++]', /assert\(all\.length < 1000\)/],
    [main('const all: number[] = []; for (let i = x; i < 9; i++) all[i - x] = i; return all;'), 'all[i - x]', /all\.length/],
    [main('const all: number[] = []; all.length = n; return all.length;', 'n: number'), 'all.length = n', /has no bound/],
  ],
};
