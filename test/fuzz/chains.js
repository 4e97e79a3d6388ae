/** Arrays that are made only to be read once, and loops of calls with fixed parameters. */
import { arrow, sequence } from './scalars.js';
import { code } from './tree.js';

const CLOSED_FORMS = 'normpdf normcdf wblcdf wblinv unifcdf logncdf';

/** A loop gives these a batch of points at a time. They take longer to compile. */
const ITERATING = 'gamcdf gamcdf betacdf gaminv';

const FORMULAS = `${CLOSED_FORMS} gamcdf betacdf gaminv`;

export const USES_ENGINE = new RegExp(`\\b(${FORMULAS.replaceAll(' ', '|')})\\(`);

export const ENGINE_IMPORT = `import { ${FORMULAS.replaceAll(' ', ', ')} } from 'statcoder';\n`;

/** A parameter that is most often valid, and never a constant that the compiler would refuse. */
function parameter(scope, choices) {
  const name = scope.name('number');
  return name ? choices.pick([name, `Math.abs(${name}) + 0.5`]) : '1.5';
}

function formula(scope, choices, point, names = CLOSED_FORMS) {
  const [a, b] = choices.several(2, 2, () => parameter(scope, choices));
  return code`${choices.word(names)}(${point}, ${a}, ${b})`;
}

/** A call, perhaps through a small function or method, and what declares that. */
function perhapsWrapped(scope, choices, point, names = CLOSED_FORMS) {
  if (choices.chance(0.6)) return ['', formula(scope, choices, point, names)];
  const [name, isMethod] = [scope.fresh('wrapper'), choices.chance(0.5)];
  const [a, b] = choices.several(2, 2, () => parameter(scope, choices));
  const call = `${choices.word(names)}(at, ${isMethod ? 'this.a, this.b' : 'a, b'})`;
  const body = choices.pick([
    `return ${call};`,
    `return at > 0.1 ? 0.25 + ${call} / 2 : 0.25;`,
    `if (at > 1) throw new RangeError('large'); at /= 2; return ${call};`,
    `${isMethod ? 'this.a += 0.125' : 'note(at)'}; return ${call};`,
  ]);
  return isMethod
    ? [
        code`const ${name} = { a: +(${a}), b: +(${b}), of(at: number): number { ${body} } };`,
        code`${name}.of(${point})`,
      ]
    : [
        code`function ${name}(at: number, a: number, b: number): number { ${body} }`,
        code`${name}(${point}, ${a}, ${b})`,
      ];
}

/** Most are plain, since whatever else they do may rightly stop a fusion. */
function callback(scope, choices, type) {
  if (choices.chance(0.35)) return arrow(scope, 2, type);
  const [other, list] = [scope.name('number') ?? '2', scope.name('array')];
  if (type === 'boolean')
    return choices.pick([`(v) => v > ${other}`, '(v, i) => i !== 1 && v < 3']);
  return choices.pick([
    `(v) => v * 0.3 + ${other}`,
    '(v, i) => (v > 1 ? v - i : i / 3)',
    '(v) => note(v)',
    "(v) => { if (v > 4.5) throw new RangeError('large'); return v / 7; }",
    `(v) => v - ${list ? `${list}[0]` : 1}`,
    'Math.abs',
  ]);
}

const LINKS = [
  [5, (s, c, from) => code`${from}.map(${callback(s, c, 'number')})`],
  [2, (s, c, from) => code`${from}.filter(${callback(s, c, 'boolean')})`],
  [0.7, (s, c, from) => formula(s, c, from)],
  [0.5, (s, c, from) => code`Float32Array.from(${from}, (v) => v / 3)`],
];

const ENDS = [
  (s, c, list) => code`note(${list}.reduce((a, b, i) => a * 0.5 + b + i, 1) / ${list}.length);`,
  (s, c, list) => code`note(${list}.reduce((a, b) => a - b, 0));`,
  (s, c, list) => code`if (${list}.length > 0) note(${list}.reduce((a, b) => a - b));`,
  (s, c, list) => code`try { note(${list}.reduce((a, b) => a / 2 + b)); } catch { note(9); }`,
  (s, c, list) => code`note(${list}.reduce((a, b) => a / 2 + ${formula(s, c, 'b')}, 0));`,
  (s, c, list) => code`note(${list}.length);`,
  (s, c, list) => code`note(${list}.findIndex((v) => v > 1));`,
  (s, c, list, body) => code`for (const v of ${list}) { note(v); ${body()} }`,
  (s, c, list) =>
    code`for (let i = ${c.between(0, 1)}; i < ${list}.length; i++) note(${list}[i] * ${list}[${c.word('i i 0')}]);`,
];

/** Some are long enough to be worked out in batches. */
function source(scope, choices) {
  if (choices.chance(0.8)) return sequence(scope);
  return code`new Float64Array(70).map((_, i) => i / 16 - ${parameter(scope, choices)})`;
}

/** `between` gives statements that may change what the chain reads, or leave. */
export function chain(scope, choices, between) {
  const list = scope.fresh('chain');
  let made = source(scope, choices);
  for (let count = choices.between(1, 3); count > 0; count--)
    made = choices.rule(LINKS)(scope, choices, made);
  const maybe = () => (choices.chance(0.4) ? between() : '');
  return code`{ const ${list} = ${made}; ${maybe()} ${choices.pick(ENDS)(scope, choices, list, maybe)} }`;
}

/** A loop that fills a new array, or all but does. */
export function filling(scope, choices, between) {
  const [from, to] = [scope.fresh('from'), scope.fresh('to')];
  const value = choices.chance(0.3) ? formula(scope, choices, `${from}[i]`) : `${from}[i] / 3`;
  const store = choices.pick([
    code`${to}[i] = ${value};`,
    code`${to}[i] = ${value};`,
    code`${to}[i] += ${value};`,
    code`if (${from}[i] > 0) ${to}[i] = ${value};`,
    code`if (${from}[i] > 0) ${to}[i] = ${value}; else ${to}[i] = i;`,
    code`if (${from}[i] < 0) ${choices.word('break continue')}; ${to}[i] = ${value};`,
  ]);
  const maybe = () => (choices.chance(0.3) ? between() : '');
  return code`{ const ${from} = ${source(scope, choices)};
const ${to} = new ${choices.word('Float64 Float64 Float32 Int16')}Array(${from}.length${choices.chance(0.2) ? ' + 1' : ''});
for (let i = ${choices.word('0 0 0 1')}; i < ${from}.length; i++) { ${store} ${maybe()} }
${choices.pick(ENDS)(scope, choices, to, maybe)} }`;
}

/** A long loop that carries one number from pass to pass, and perhaps does more. */
export function totalling(scope, choices, between) {
  const [from, total] = [scope.fresh('from'), scope.fresh('total')];
  const point = choices.pick([`${from}[i]`, `${from}[i] + i / 64`]);
  const [wrapper, call] = perhapsWrapped(scope, choices, point);
  const step = choices.pick([
    code`${total} += ${call};`,
    code`${total} = ${total} / 2 + (${call} || i);`,
    code`const term = ${call}; ${total} = term > 0.3 ? ${total} + i : ${total} - 1;`,
    code`const seen = note(${total}); ${total} += ${call};`,
  ]);
  return code`{ const ${from} = new Float64Array(${choices.word('32 70 130')}).map((_, i) => ((i * 7) % 71) / 72);
note(${from}[1] + ${from}[2]); let ${total} = 0; ${wrapper}
for (let i = ${choices.word('0 0 0 1')}; i < ${from}.length; i++) { ${step} ${choices.chance(0.2) ? between() : ''} }
note(${total}); }`;
}

/** A long loop of calls that iterate, among statements that may change what they read, or leave. */
export function iterating(scope, choices, between) {
  const [from, to] = [scope.fresh('from'), scope.fresh('to')];
  const point = choices.pick([`${from}[i]`, `${from}[i] / 2 + i / 512`, `${to}[i]`, `${to}[0]`]);
  const [wrapper, call] = perhapsWrapped(scope, choices, point, ITERATING);
  const apart = `new Float64Array(${from}.length).fill(0.25)`;
  const use = choices.pick([
    code`${to}[i] = ${call};`,
    code`${to}[i] = ${call};`,
    code`${to}[0] = ${to}[0] / 2 + ${call};`,
    code`${from}[${choices.word(`i ${from}.length-1-i`)}] = ${call};`,
    code`if (${from}[i] > 0.8) throw new RangeError('large'); ${to}[i] = ${call};`,
    code`if (${from}[i] > 0.3) ${to}[i] = ${call};`,
    code`${to}[i] = ${from}[i] > 0 ? ${call} : 0;`,
    code`if (${to}[i] > 0.5 || i > 50) ${to}[i] = i; else ${to}[i] = ${call};`,
    code`if (!(${from}[i] > 0.2)) continue; ${to}[i] = ${call};`,
  ]);
  const maybe = () => (choices.chance(0.25) ? between() : '');
  return code`{ const ${from} = new Float64Array(${choices.word('40 70 280')}).map((_, i) => ((i * 7) % 71) / 64 - 0.05);
const ${to} = ${choices.pick([apart, apart, `${from}.subarray(0)`, `${from}.subarray(3)`])}; ${wrapper}
for (let i = ${choices.word('0 0 1')}; i < ${to}.length; i++) { ${maybe()} ${use} ${maybe()} }
note(${to}.reduce((a, b, i) => a * 0.99 + (b || 2) + (${from}[i] || 3), 0)); }`;
}
