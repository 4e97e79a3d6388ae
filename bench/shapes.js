/** Kinds of source that are hard on a compiler, each written at any size. */
const repeat = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

const entry = (body, parameters = 'x: number') =>
  `export function f(${parameters}): number {\n${body}\n}`;

const sumOf = (count, term) =>
  `let total = 0;\n${repeat(count, (i) => `total += ${term(i)};`)}\nreturn total;`;

/** `size` is the larger of the two that are measured. */
export const SHAPES = {
  lets: {
    size: 600,
    source: (n) =>
      entry(`${repeat(n, (i) => `let v${i} = ${i};\nif (x > ${i}) v${i} += x;`)}
${sumOf(n, (i) => `v${i}`)}`),
  },
  'stateful functions': {
    size: 1500,
    source: (n) => `${repeat(
      n,
      (i) => `let s${i} = 0;
function step${i}(x: number): number { if (x > ${i}) s${i} += x; return s${i}; }`,
    )}
${entry(sumOf(n, (i) => `step${i}(x)`))}`,
  },
  'stateful entry points': {
    size: 500,
    source: (n) =>
      repeat(
        n,
        (i) => `let s${i} = 0;
export function step${i}(x: number): number { if (x > ${i}) s${i} += x; return s${i}; }`,
      ),
  },
  'growing arrays': {
    size: 300,
    source: (n) =>
      entry(
        `${repeat(
          n,
          (i) => `const a${i}: number[] = [];
for (const x of xs) if (x > ${i}) a${i}.push(x);`,
        )}
${sumOf(n, (i) => `a${i}.length`)}`,
        'xs: number[]',
      ),
  },
  loops: {
    size: 400,
    source: (n) =>
      entry(
        `let total = 0;
${repeat(n, (i) => `for (let i = 0; i < xs.length; i++) total += xs[i] * ${i + 2};`)}
return total;`,
        'xs: Float64Array',
      ),
  },
  'array methods': {
    size: 200,
    source: (n) =>
      entry(
        sumOf(n, (i) => `xs.map((x) => x * ${i + 2}).reduce((a, b) => a + b, 0)`),
        'xs: number[]',
      ),
  },
  classes: {
    size: 300,
    source: (n) => `${repeat(
      n,
      (i) => `class C${i} { sum = 0; add(x: number) { this.sum += x * ${i + 2}; return this; } }`,
    )}
${entry(sumOf(n, (i) => `new C${i}().add(x).sum`))}`,
  },
  fields: {
    size: 400,
    source: (n) => `const state = {\n${repeat(n, (i) => `p${i}: 0,`)}\n};
${entry(`${repeat(n, (i) => `if (x > ${i}) state.p${i} += x;`)}
${sumOf(n, (i) => `state.p${i}`)}`)}`,
  },
  'small functions': {
    size: 1500,
    source: (n) => `${repeat(
      n,
      (i) => `function g${i}(x: number): number { return x > ${i} ? x * 2 : x - ${i}; }`,
    )}
${entry(sumOf(n, (i) => `g${i}(x)`))}`,
  },
  'calls of the engine': {
    size: 300,
    source: (n) => `import { normcdf } from 'statcoder';
${entry(sumOf(n, (i) => `normcdf(x, ${i}, ${i + 2})`))}`,
  },
};
