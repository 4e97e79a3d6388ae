import { expect, test } from 'vitest';
import { LANES } from '../../dist/src/engine/math/block.js';
import { chosenLanes } from '../../dist/src/engine/math/chosen-lanes.js';
import { shortMove } from '../../dist/src/engine/math/short-move.js';
import { gammaUpper } from '../../dist/src/engine/math/special.js';

const EPSILON = 2 ** -52;

/** Laws whose area from v to v (1 + u), over v times the density at v, can be inverted. */
const exponentialAt = (v) => ({
  law: [1 - v, v, 0],
  scale: 1 + v,
  moveFor: (area) => -Math.log1p(-area * v) / v,
});
const uniformOddsAt = (x) => ({
  law: [1 - 2 * x, 2 * x, x],
  scale: 1 + 2 * x,
  moveFor: (area) => area / (1 - x * area),
});
const LAWS = [...[1e-9, 0.3, 4, 600].map(exponentialAt), ...[1e-9, 0.4, 1].map(uniformOddsAt)];

test('a short move is exact to rounding, and a long one is declined', () => {
  for (const { law, scale, moveFor } of LAWS) {
    for (const size of [0, 1e-12, 1e-5, 1e-3, 0.02, 0.08].flatMap((size) => [size, -size])) {
      const error = Math.abs(shortMove(...law, size / scale) - moveFor(size / scale));
      expect(error, `${law} by ${size}`).toBeLessThan(EPSILON / 4);
    }
    for (const size of [0.5, -0.5, 1e300, Infinity, NaN])
      expect(shortMove(...law, size / scale)).toBeNaN();
  }
});

test('any choice of lanes is solved, in no more than the groups that it needs', () => {
  const solveChosen = chosenLanes();
  for (let chosen = 0; chosen <= LANES; chosen++) {
    for (const offset of [0, 5, LANES - 1]) {
      const given = Float64Array.from({ length: LANES }, (_, lane) =>
        (lane * 13 + offset) % LANES < chosen ? lane + 1 : 0,
      );
      const values = given.slice();
      let taken = 0;
      solveChosen(values, (packed, count) => {
        taken += count;
        for (let i = 0; i < count; i++) packed[i] *= -2;
      });
      expect(taken).toBe(8 * Math.ceil(chosen / 8));
      const isChosen = (_, lane) => given[lane] > 0;
      expect(values.filter(isChosen)).toEqual(given.filter(isChosen).map((x) => -2 * x));
    }
  }
});

test('whole shapes on both sides of the uniform expansion give a Poisson sum', () => {
  for (const a of [19, 20, 21, 30]) {
    for (let x = a / 4; x < 3 * a; x += 0.25) {
      let [term, sum] = [1, 0];
      for (let k = 1; k <= a; k++) [sum, term] = [sum + term, (term * x) / k];
      const expected = sum * Math.exp(-x);
      const error = Math.abs(gammaUpper(x, a) / expected - 1);
      expect(error, `Q(${a}, ${x})`).toBeLessThan(12 * EPSILON * (1 - Math.log(expected)));
    }
  }
});
