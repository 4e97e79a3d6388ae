/** Expressions that give arrays, objects and functions: new ones, or ones that exist already. */
import { smallLength } from './integers.js';
import { place } from './places.js';
import { arrow } from './scalars.js';
import { code, commas, TYPES } from './tree.js';

export const WORD_ARRAYS = 'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Int32 Uint32 Float32';

const number = (scope) => scope.make('number');

export const numbers = (scope, least, most) =>
  commas(scope.choices.several(least, most, () => number(scope)));

const pair = (scope, type) =>
  code`([${scope.make(type)}, ${scope.make(type)}] as ${TYPES[type].annotation}[])`;

export const REFERENCES = {
  array: {
    leaves: [[1, (s) => code`Float64Array.of(${numbers(s, 4, 5)})`]],
    branches: [
      [3, (s) => place(s, 'array')],
      [2, (s) => code`${s.make('array')}.slice()`],
      [3, (s, c) => code`${s.make('array')}.map(${arrow(s, c.between(1, 2), 'number')})`],
      [1, (s) => code`new Float64Array(4 + (${number(s)} & 3))`],
      [1, (s) => code`new Float64Array(${s.make('array')}.length)`],
      [1, (s) => code`Float64Array.from(${s.make('words')})`],
      [1, (s) => code`${s.make('array')}.fill(${numbers(s, 1, 3)})`],
      [1, (s, c) => code`${s.make('array')}.${c.word('reverse sort')}()`],
      [2, (s, c) => code`${s.make('array')}.subarray(${c.pick(['-4', '0, 4'])})`],
      [0.5, (s) => code`${s.make('array')}.copyWithin(${numbers(s, 2, 3)})`],
    ],
  },
  part: {
    leaves: [[6, (s) => s.make('array')]],
    branches: [
      [4, (s, c) => code`${s.make('part')}.${c.word('slice subarray')}(${numbers(s, 1, 2)})`],
      [2, (s) => code`${s.make('part')}.filter(${arrow(s, 1, 'boolean')})`],
      [1, (s) => code`${s.make('part')}.map(${s.make('callback')})`],
      [1, (s) => code`Float64Array.from(${s.make('list')})`],
      [2, (s, c) => code`new Float64Array(${smallLength(s, c)}).fill(${number(s)})`],
    ],
  },
  words: {
    leaves: [],
    branches: [[2, (s, c) => code`${c.word(WORD_ARRAYS)}Array.from(${s.make('array')})`]],
  },
  list: {
    leaves: [[2, (s) => code`([${numbers(s, 0, 3)}] as number[])`]],
    branches: [
      [2, (s) => code`${s.make('list')}.slice(${numbers(s, 0, 2)})`],
      [1, (s) => code`[...${s.make('part')}]`],
      [1, (s) => code`[${number(s)}, ...${s.make('list')}.slice(0, 4)]`],
      [1, (s) => code`${s.make('list')}.map(${arrow(s, 1, 'number')})`],
      [1, (s) => code`${s.make('list')}.filter(${arrow(s, 1, 'boolean')})`],
      [1, (s) => code`${s.make('list')}.reverse()`],
    ],
  },
  point: {
    leaves: [[2, (s) => code`({ x: ${number(s)}, y: ${number(s)} })`]],
    branches: [
      [4, (s) => place(s, 'point')],
      [2, (s) => code`({ y: ${number(s)}, x: ${number(s)} })`],
      [2, (s) => code`({ ...${s.make('point')}, y: ${number(s)} })`],
      [1, (s) => code`(${s.make('maybe')} ?? ${s.make('point')})`],
    ],
  },
  maybe: {
    leaves: [[2, (s) => code`when(${s.make('boolean')}, ${s.make('point')})`]],
    branches: [[1, (s) => code`${s.make('points')}.at(${number(s)})`]],
  },
  box: {
    leaves: [[1, (s) => code`new Box(${s.make('array')}, ${s.make('point')})`]],
    branches: [[1, (s) => code`${s.make('box')}.next()`]],
  },
  points: {
    leaves: [[1, (s) => pair(s, 'point')]],
    branches: [[2, (s, c) => code`${s.make('points')}.${c.word('slice reverse')}()`]],
  },
  rows: {
    leaves: [[1, (s) => pair(s, 'array')]],
    branches: [
      [2, (s, c) => code`${s.make('rows')}.${c.word('slice reverse')}()`],
      [1, (s) => code`${s.make('rows')}.map((row): Float64Array => row.slice())`],
    ],
  },
  callback: {
    leaves: [[4, (s) => arrow(s, 1, 'number')]],
    branches: [[2, (s) => code`accumulator(${number(s)})`]],
  },
};
