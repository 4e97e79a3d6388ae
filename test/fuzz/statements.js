/** Statements. Every loop and every recursion ends. */
import { chain, filling, iterating, totalling } from './chains.js';
import { instanceDeclaration } from './classes.js';
import { bytesBlock, generatorLoop, mapBlock } from './collections.js';
import { integerUpdate } from './integers.js';
import { assignable, place } from './places.js';
import { recursionDeclaration } from './recursion.js';
import { numbers, WORD_ARRAYS } from './references.js';
import { repeatedAccess, ringUse } from './rings.js';
import { arrow, sequence, update } from './scalars.js';
import { code, commas, typed, TYPES } from './tree.js';

const REFERENCE_TYPES = 'array array array part list point point maybe box points rows';
const VALUE_TYPES = `number number number integer integer integer boolean ${REFERENCE_TYPES}`;

export const statement = (node) => typed('statement', code`${node}\n`);

const terminated = (expression) => expression && code`${expression};`;

export function statements(scope, least, most) {
  const rules = scope.nesting > 0 ? [...SIMPLE, ...COMPOUND] : SIMPLE;
  return scope.choices.several(least, most, () => {
    scope.depth = scope.choices.pick([1, 1, 2, 2, 3]);
    return statement(scope.apply(rules));
  });
}

const block = (scope, most = 3) => code`{\n${statements(scope, 1, most)}}`;

export function declaration(scope, type, details = {}) {
  // A function variable that is reassigned could come to call itself.
  const isConstant = type === 'callback' || type === 'words' || scope.choices.chance(0.2);
  const { annotation } = TYPES[type];
  const value =
    type === 'words'
      ? code`${scope.choices.word(WORD_ARRAYS)}Array.of(${numbers(scope, 4, 4)})`
      : scope.make(type);
  const name = scope.fresh(type);
  scope.variables.push({ name, type, isConstant, ...details });
  return code`${isConstant ? 'const' : 'let'} ${name}${annotation && `: ${annotation}`} = ${value};`;
}

export function functionDeclaration(scope, choices) {
  const [name, gives] = [scope.fresh('f'), choices.word(`number number ${VALUE_TYPES}`)];
  const takes = choices.several(0, 3, () => choices.word(`callback ${VALUE_TYPES}`));
  const parameters = takes.map((type) => {
    return { name: scope.fresh(type), type, isConstant: type === 'callback' };
  });
  const inner = scope
    .inner(...parameters)
    .with({ jumps: [], returns: gives, collecting: undefined });
  const list = commas(parameters.map(({ name, type }) => `${name}: ${TYPES[type].annotation}`));
  const signature = code`(${list}): ${TYPES[gives].annotation}`;
  const body = code`{\n${statements(inner, 0, 3)}return ${inner.make(gives)};\n}`;
  scope.variables.push({ name, takes, gives });
  return choices.chance(0.5) && !scope.isInClass
    ? code`function ${name}${signature} ${body}`
    : code`const ${name} = ${signature} => ${body};`;
}

function assignment(scope, choices) {
  const type = choices.word(`boolean ${REFERENCE_TYPES}`);
  const target = place(scope, type);
  return target && code`${target} = ${scope.make(type)};`;
}

function swap(scope, choices) {
  const type = choices.word('number number array array point list box');
  const [a, b] = [place(scope, type), place(scope, type)];
  return a && b && code`[${a}, ${b}] = [${b}, ${a}];`;
}

function replaceModuleArray(scope) {
  const target = scope.find((v) => v.isModule && v.type === 'array' && !v.isConstant);
  return target && code`${target.name} = ${scope.make('array')}.slice(0, 6);`;
}

function destructure(scope) {
  const [x, y] = [assignable(scope, 'number'), assignable(scope, 'number')];
  return x && code`({ x: ${x}, y: ${y} } = ${scope.make('point')});`;
}

function push(scope, choices) {
  const [list, value] = [scope.name('list'), scope.name('number')];
  return (
    list &&
    value &&
    code`if (${list}.length < 8) ${list}.${choices.word('push push unshift')}(${value});`
  );
}

/** Adds to the list that is being filled, in the way that was chosen for it. */
function collect(scope, choices) {
  if (!scope.collecting) return undefined;
  const { list, count, byIndex } = scope.collecting;
  if (!byIndex) return code`${list}.push(${numbers(scope, 1, 2)});`;
  const value = scope.make('number');
  if (!count) return code`${list}[${list}.length] = ${value};`;
  return choices.chance(0.6)
    ? code`${list}[${count}++] = ${value};`
    : code`{ ${list}[${count}] = ${value}; ${count} += 1; }`;
}

function appendAtEnd(scope) {
  const [list, value] = [scope.name('list'), scope.name('number')];
  return list && value && code`if (${list}.length < 8) ${list}[${list}.length] = ${value};`;
}

function exit(scope, choices) {
  const condition = code`if (${scope.make('boolean')})`;
  if (scope.jumps.length > 0 && choices.chance(0.8)) {
    return code`${condition} ${choices.pick(scope.jumps)};`;
  }
  if (choices.chance(0.15))
    return code`${condition} if (isRunning) throw new RangeError('${scope.fresh('stop')}');`;
  return scope.returns && code`${condition} return ${scope.make(scope.returns)};`;
}

/** `write(counter, body)` gives the loop, where `body(details)` gives its block. */
function loop(write) {
  return (scope, choices) => {
    const [counter, label] = [scope.fresh('i'), scope.fresh('loop')];
    const jumps = [...scope.jumps, 'break', 'continue', `break ${label}`, `continue ${label}`];
    const body = (details, most) => {
      const variable = { name: counter, type: 'integer', isConstant: true, ...details };
      return block(scope.inner(variable).with({ jumps }), most);
    };
    const [before, repeated] = write(scope, choices, counter, body) ?? [];
    return repeated && code`{\n${before}${label}: ${repeated}\n}`;
  };
}

const trips = (scope, choices) =>
  choices.chance(0.5) ? choices.between(1, 5) : code`(${scope.make('number')} & 3)`;

const LOOPS = [
  (s, c, i, body) => ['', code`for (let ${i} = 0; ${i} < ${trips(s, c)}; ${i}++) ${body()}`],
  (s, c, i, body) => [
    '',
    code`for (let ${i}: number = ${trips(s, c)}; ${i} >= -1; ${i} -= ${c.word('1 2 0.75')}) ${body()}`,
  ],
  (s, c, i, body) => {
    const start = Number(c.word('2147483645 -2147483650 4294967293 253 -2'));
    return [
      '',
      code`for (let ${i} = ${start}; ${i} <= ${start} + ${trips(s, c)}; ${i}++) ${body()}`,
    ];
  },
  (s, c, i, body) => {
    const indexes = s.fresh('walked');
    const header = c.chance(0.7)
      ? `let ${i} = ${c.between(0, 1)}; ${i} < ${indexes}.length; ${i}++`
      : `let ${i} = ${indexes}.length - 1; ${i} >= 0; ${i}--`;
    const before = code`const ${indexes} = ${s.make(c.word('array part words'))};\n`;
    return [before, code`for (${header}) ${body({ indexes })}`];
  },
  (s, c, i, body) => ['', code`for (const ${i} of ${sequence(s)}) ${body({ type: 'number' })}`],
  (s, c, i, body) => ['', code`for (const ${i} of ${s.make('points')}) ${body({ type: 'point' })}`],
  (s, c, i, body) => [
    `let ${i} = 0;\n`,
    code`while (${i}++ < 4 && ${s.make('boolean')}) ${body()}`,
  ],
  (s, c, i, body) => [`let ${i} = 0;\n`, code`do ${body()} while (++${i} < ${trips(s, c)});`],
];

/** Long enough for memory to be reused, and with a count that the compiler cannot bound. */
function longLoop(scope, _, counter, body) {
  if (!scope.passes) return undefined;
  const { passes } = scope;
  scope.passes = undefined;
  const repeated = code`for (let ${counter} = 0; ${counter} < ${passes}; ${counter}++) ${body({}, 6)}`;
  scope.passes = passes;
  return ['', repeated];
}

/** A list with no bound but the number of times that its pushes can run. */
function collection(scope, choices) {
  const list = scope.fresh('list');
  const byIndex = choices.chance(0.5);
  const count = byIndex && choices.chance(0.6) ? scope.fresh('count') : undefined;
  const inner = scope.with({ collecting: { list, count, byIndex }, passes: undefined });
  const filling = statement(loop(choices.pick(LOOPS))(inner, choices));
  scope.variables.push({ name: list, type: 'list', isConstant: true });
  return code`const ${list}: number[] = [];\n${count ? `let ${count} = 0;\n` : ''}${filling}`;
}

/** A local matrix that is stored into, which something else may or may not also refer to. */
function smallMatrix(scope, choices) {
  const number = () => scope.make('number');
  const item = () => `m[${choices.between(0, 1)}][${choices.between(0, 1)}]`;
  const seen = choices.pick(['[[1, 2], [3, 4]]', '[[1, 2], [3, 4]]', 'm', '[m[1], m[0]]']);
  return code`{
let m = [[${number()}, 0], [1, ${number()}]];
const seen = ${seen};
${item()} ${choices.word('= += *=')} ${number()};
if (${scope.make('boolean')}) m = [[${item()}, ${item()}], [${item()}, ${number()}]];
${item()}++;
note(${item()} + 2 * ${item()} + seen[0][0] - seen[1][0]);
}`;
}

function switchStatement(scope, choices) {
  const labels = ['case 0', 'case 1', 'case 3', 'default'].filter(() => choices.chance(0.8));
  labels.push(...labels.splice(0, choices.between(0, 2)));
  const clauses = labels.map((label) => {
    const inner = scope.inner().with({ jumps: [...scope.jumps, 'break'] });
    return statement(code`${label}: ${block(inner)}${choices.chance(0.6) ? ' break;' : ''}`);
  });
  return code`switch (${scope.make('number')} ${choices.pick(['& 3', '% 4'])}) {\n${clauses}}`;
}

const SIMPLE = [
  [8, (s, c) => declaration(s, c.word(`words callback ${VALUE_TYPES}`))],
  [10, (s, c) => code`${update(s, c)};`],
  [4, (s) => code`note(${s.make('number')});`],
  [6, assignment],
  [3, swap],
  [1, replaceModuleArray],
  [0.5, destructure],
  [2, push],
  [30, collect],
  [1, appendAtEnd],
  [3, (s) => instanceDeclaration(s)],
  [5, (s, c) => terminated(integerUpdate(s, c))],
  [3, exit],
  [6, ringUse],
  [
    0.5,
    (s) => code`${s.make('array')}.set(${s.make('part')}.subarray(0, 3), ${s.make('number')} & 1);`,
  ],
  [1, (s, c) => code`${s.make(c.word('part list'))}.forEach(${arrow(s, 2, 'number')});`],
];

const COMPOUND = [
  [3, (s) => code`if (${s.make('boolean')}) ${block(s.inner())}`],
  [3, (s) => code`if (${s.make('boolean')}) ${block(s.inner())} else ${block(s.inner())}`],
  ...LOOPS.map((write) => [1.3, loop(write)]),
  [5, loop(longLoop)],
  [2, (s, c) => (s.isInClass ? undefined : loop(generatorLoop)(s, c))],
  [1, mapBlock],
  [0.7, bytesBlock],
  [2, collection],
  [1.5, (s, c) => repeatedAccess(s, c, () => block(s.inner(), 2))],
  [4, (s, c) => chain(s, c, () => block(s.inner(), 2))],
  [0.25, (s, c) => iterating(s, c, () => block(s.inner(), 2))],
  [0.5, (s, c) => totalling(s, c, () => block(s.inner(), 2))],
  [2, (s, c) => filling(s, c, () => block(s.inner(), 2))],
  [1, switchStatement],
  [0.7, smallMatrix],
  [2, functionDeclaration],
  [1.5, (s, c) => (s.isInClass ? undefined : recursionDeclaration(s, c, statements))],
  [0.5, (s) => code`try ${block(s.inner())} catch ${block(s.inner())}`],
];
