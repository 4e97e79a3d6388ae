/** The printer of C, and the table of what the runtime declares. */
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { RUNTIME_PARTS } from '../../dist/src/emit/c/runtime.js';
import * as c from '../../dist/src/emit/c/syntax/index.js';
import { ROOT } from '../support/project.js';

const named = (name) => c.nameOf({ name }, c.DOUBLE);
const [a, b, x] = ['a', 'b', 'x'].map(named);

function printed(...body) {
  const definition = { kind: 'function', id: { name: 'f' }, result: c.VOID, parameters: [], body };
  return c
    .printDefinition(definition)
    .slice(1, -1)
    .map(({ text }) => text.slice(2));
}

test.for([
  ['a - (b - x)', c.infix(a, '-', c.infix(b, '-', x))],
  ['a - b - x', c.infix(c.infix(a, '-', b), '-', x)],
  ['a * (b * x)', c.infix(a, '*', c.infix(b, '*', x))],
  ['(a && b) || x', c.infix(c.infix(a, '&&', b), '||', x)],
  ['-(-a)', c.prefixed('-', c.prefixed('-', a))],
  ['p->x', c.pointed(c.nameOf({ name: 'p' }, c.pointerTo(c.VOID)), 'x', c.DOUBLE)],
])('%s has the parentheses that keep its order', ([text, node]) => {
  expect(printed(c.returned(node))).toEqual([`return ${text};`]);
});

test('a long line breaks at its outermost operator, and keeps an inner call whole', () => {
  const term = (name) => c.call({ name }, [named('first_argument'), named('second_one')], c.DOUBLE);
  const sum = c.joined('+', ['one_function', 'another_function', 'a_third'].map(term));
  expect(printed(c.returned(sum))).toEqual([
    'return one_function(first_argument, second_one) + another_function(first_argument, second_one) +',
    '    a_third(first_argument, second_one);',
  ]);
});

test('a use is the identifier itself, not a name that is spelt the same', () => {
  const used = c.usedIn([c.declared(x, c.member(a, 'b', c.DOUBLE)), c.returned(named('x'))]);
  expect([a, b, x].map(({ id }) => used.has(id))).toEqual([true, false, false]);
});

test('the table of the runtime has each name in its files, and no other', () => {
  const seen = new Set();
  for (const { file, names } of RUNTIME_PARTS) {
    const text = fs.readFileSync(path.join(ROOT, 'runtime-c', file), 'utf8');
    const found = new Set(text.replace(/\/\*[^]*?\*\//g, '').match(/\bsc_\w+/gi));
    expect(names.filter((name) => !found.has(name))).toEqual([]);
    for (const name of names) seen.add(name);
    expect([...found].filter((name) => name.startsWith('sc_') && !seen.has(name))).toEqual([]);
  }
});
