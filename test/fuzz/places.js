/** Variables, elements and fields: what can be read and stored into. */
import { code, commas, TYPES } from './tree.js';

/** Module variables may not keep an argument's array, so they take no array of unknown origin. */
export function assignable(scope, type) {
  const isFit = ({ isConstant, isModule }) => !isConstant && !(isModule && type === 'array');
  return scope.find((variable) => variable.type === type && isFit(variable))?.name;
}

const ELEMENT = [
  [4, (s) => code`${s.make('array')}[${s.make('number')} & 3]`],
  [2, (s, c) => code`${s.make('array')}[${c.between(0, 3)}]`],
  [3, (s) => code`${s.make('words')}[${s.make('number')} & 3]`],
  [
    2,
    (s) => {
      const array = s.name('array');
      return array && code`${array}[(${s.name('number') ?? 5} >>> 0) % ${array}.length]`;
    },
  ],
  [
    8,
    (s) => {
      const counter = s.find(({ indexes }) => indexes);
      return counter && code`${counter.indexes}[${counter.name}]`;
    },
  ],
];

const NUMBER_PLACE = [
  [8, (s) => assignable(s, 'number')],
  [4, (s) => s.apply(ELEMENT)],
  [3, (s, c) => code`${s.make('point')}.${c.word('x y')}`],
  [1, (s) => code`${s.make('box')}.level`],
];

const PLACES = {
  number: NUMBER_PLACE,
  array: [
    [4, (s) => assignable(s, 'array')],
    [1, (s) => code`${s.make('box')}.data`],
    [1, (s) => code`${s.make('rows')}[${s.make('number')} & 1]`],
  ],
  point: [
    [4, (s) => assignable(s, 'point')],
    [1, (s) => code`${s.make('box')}.at`],
    [1, (s) => code`${s.make('points')}[${s.make('number')} & 1]`],
  ],
};

export function place(scope, type) {
  return type in PLACES ? scope.apply(PLACES[type]) : assignable(scope, type);
}

/** The rules that make a value of any type out of others of that type. */
export function commonRules(type) {
  const assign = (s) => {
    const target = place(s, type);
    return target && code`(${target} = ${s.make(type)})`;
  };
  const call = (s) => {
    const callee = s.find(({ gives }) => gives === type);
    return callee && code`${callee.name}(${commas(callee.takes.map((taken) => s.make(taken)))})`;
  };
  return {
    leaves: [
      [12, (s) => s.name(type)],
      [0.2, () => TYPES[type].plainest],
    ],
    branches: [
      [2, (s) => code`(${s.make('boolean')} ? ${s.make(type)} : ${s.make(type)})`],
      [1, assign],
      [4, call],
    ],
  };
}
