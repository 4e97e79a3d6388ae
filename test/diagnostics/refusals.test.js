/** Code that cannot be compiled is refused wherever it is reached, and never dropped. */
import { describe, expect, it } from 'vitest';
import { refusal, textAt } from './support.js';

const BAD = 'Date.now()';
const main = (body) => `export function main(x: number) { ${body} }`;
/** A growing list makes the analyzer take several rounds, between which a diagnostic was once lost. */
const rarely = (use) =>
  main(`const all = [0]; if (x > 240 && x < 241) all.push(${use}); return all;`);
const withClass = (members, use = 'new A().v') => `class A { ${members} }\n${rarely(use)}`;

// prettier-ignore
const PLACES = {
  'a field initialiser': withClass(`at = ${BAD}; v = 1;`),
  'a constructor': withClass(`v = 1; constructor() { if (${BAD} > 0) this.v = 2; }`),
  "a constructor's default": withClass(`constructor(public v = 1, _at = ${BAD}) {}`),
  'a getter': withClass(`get v() { return ${BAD}; }`),
  'a setter': withClass(`set v(_: number) { ${BAD}; }`, '(new A().v = 1)'),
  'a static field': withClass(`static v = ${BAD};`, 'A.v'),
  'a static block': withClass(`static v = 1; static { A.v = ${BAD}; }`, 'A.v'),
  'a static block, through this': withClass(`static v = 1; static { this.v = ${BAD}; }`, 'A.v'),
  'a base class': `class B { at = ${BAD}; }\nclass A extends B { v = 1; }\n${rarely('new A().v')}`,
  'the arguments of super': `class B { constructor(_: number) {} }\nclass A extends B { v = 1; constructor() { super(${BAD}); } }\n${rarely('new A().v')}`,
  'a local class': main(`class A { at = ${BAD}; } const all = [0]; if (x > 0) new A(); all.push(1); return all;`),
  "an error's class": `class E extends Error { at = ${BAD}; }\n${main('const all = [0]; if (x < 0) throw new E(); all.push(1); return all;')}`,
  'a default parameter': `function f(_at = ${BAD}) { return 1; }\n${rarely('f()')}`,
  'a call on constants': `function f() { try { return ${BAD}; } catch { return 1; } }\n${rarely('f()')}`,
  'a try with a finally': `function f() { try { ${BAD}; } finally { return 1; } }\n${rarely('f()')}`,
  'a catch': main(`try { if (x < 0) throw new Error(); } catch { return ${BAD}; } return 1;`),
  "a loop's update": main(`for (let i = 0; i < x; i += ${BAD}); return 1;`),
  'the second entry point': `class A { at = ${BAD}; }\nexport function other() { return new A(); }\n${rarely('1')}`,
};

// prettier-ignore
const CHANGED = {
  'a variable': [`let n = 1; n += ${BAD};`, 'n'],
  'a variable, through a function': [`let n = 1; function f() { n = 2; } if (${BAD}) f();`, 'n'],
  'a variable declared later': [`const hook = [${BAD}, () => n++] as const; let n = 1; hook[1]();`, 'n'],
  'a var': [`if (${BAD}) { var n = 1; }`, 'n!'],
  'an element, through an alias': [`const a = [1]; const b = a; b[0] = ${BAD};`, 'a[0]'],
  'a length': [`const a = [1]; a.push(${BAD});`, 'a.length'],
  'an inner object': [`const o = { p: { v: 1 } }; const p = o.p; o.p.v = ${BAD};`, 'p.v'],
  'a subarray': [`const a = new Float64Array(2); const b = a.subarray(1); a.fill(${BAD});`, 'b[x]'],
  'a captured variable': [`const next = ((n) => () => n++)(0); if (${BAD}) next();`, 'next()'],
  'an instance': [`class A { v = 1; up() { this.v++; } } const a = new A(); if (${BAD}) a.up();`, 'a.v'],
  'a static field': [`class A { static n = 0; static up() { this.n++; } } if (${BAD}) A.up();`, 'A.n'],
  'a method': [`class A { f() { return 1; } } const a = new A(); if (${BAD}) A.prototype.f = () => 2;`, 'a.f()'],
  'a built-in': [`if (${BAD}) Math.abs = () => 2;`, 'Math.abs(x)'],
  'the random stream': [`import { rand } from 'statcoder'; if (${BAD}) rand();`, 'rand()'],
  'a default export': [{ 'other.ts': `export default ${BAD};`, 'main.ts': "import n from './other.js';" }, 'n'],
  "another module's variable": [{ 'other.ts': 'export let n = 1; export function up() { n++; }', 'main.ts': `import * as other from './other.js'; if (${BAD}) other.up();` }, 'other.n'],
};

function expectRefusedAtDate(files) {
  const { diagnostics, message } = refusal(files, { target: 'js' });
  expect(
    diagnostics.map((found) => textAt(found).slice(0, 4)),
    message,
  ).toEqual(['Date']);
}

describe('what cannot be compiled', () => {
  it.each(Object.entries(PLACES))('is refused in %s', (_, source) => expectRefusedAtDate(source));

  it.each(Object.entries(CHANGED))('is refused where it could change %s', (_, [setUp, use]) => {
    const files = typeof setUp === 'string' ? { 'main.ts': setUp } : setUp;
    expectRefusedAtDate({ ...files, 'main.ts': `${files['main.ts']}\n${main(`return ${use};`)}` });
  });
});
