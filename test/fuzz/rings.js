/** Module-level indices that wrap or stop, and accesses whose checks repeat. */
import { code } from './tree.js';

const SIZES = '4 5 8 48';

/** Each keeps `at` within the ring, but the last two: one overshoots, and one turns to fractions. */
const STEPS = [
  [4, (at, size) => `${at} = (${at} + 1) % ${size};`],
  [2, (at, size, items) => `${at} = (${at} + ${size} - 1) % ${items}.length;`],
  [2, (at) => `${at} = (${at} + 1) & 3;`],
  [2, (at, size) => `if (++${at} === ${size}) ${at} = 0;`],
  [2, (at, size) => `${at} = ${at} + 1 >= ${size} ? 0 : ${at} + 1;`],
  [2, (at, size) => `${at} = Math.min(${at} + 1, ${size} - 1);`],
  [0.4, (at, size) => `${at} = (${at} + 3) % (${size} + 1);`],
  [0.2, (at, size) => `${at} = (${at} + 1.5) % ${size};`],
];

export function ringDeclaration(scope, choices) {
  const ring = { at: scope.fresh('at'), items: scope.fresh('ring'), size: choices.word(SIZES) };
  scope.variables.push({ name: ring.items, ring });
  scope.variables.push({ name: ring.at, type: 'number', isConstant: true });
  return code`const ${ring.items} = new Float64Array(${ring.size});\nlet ${ring.at} = 0;`;
}

export function ringUse(scope) {
  const { at, items, size } = scope.find((variable) => variable.ring)?.ring ?? {};
  if (!at) return undefined;
  const step = scope.apply(STEPS.map(([weight, write]) => [weight, () => write(at, size, items)]));
  return code`{ ${items}[${at}] = ${scope.make('number')}; ${step} note(${items}[${at}]); }`;
}

/** One access twice, around something that may change its index or its array. */
export function repeatedAccess(scope, choices, between) {
  const [list, index] = [scope.name(choices.word('array list')), scope.fresh('index')];
  if (!list) return undefined;
  const change = choices.pick(['', '', `${index}++;`, `${index} = ${index} >> 1;`]);
  const access = `if (${list}.length > 0) note(${list}[${index}] + ${list}[${index}]);`;
  return code`{ let ${index} = ${scope.make('number')} & 1; ${access} ${change} ${between()} ${access} }`;
}
