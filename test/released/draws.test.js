import { expect, test } from 'vitest';
import * as engine from '../../dist/src/engine/index.js';

/** After rng(11), the last of the first release's 20,000 draws, and its next `rand()`. */
const RELEASED = [
  ['betarnd', [2.3, 4.7], 0.766087587727, 0.06519783279168578],
  ['betarnd', [0.7, 1.6], 0.904879679624, 0.8345161184050126],
  ['betarnd', [0.2, 0.35], 0.0628790455179, 0.7577977819358018],
  ['betarnd', [0.05, 3], 6.84516337571e-23, 0.4133045340271546],
  ['gamrnd', [1, 2], 1.04176033956, 0.09363390269207783],
  ['gamrnd', [30000, 1], 29958.5966766, 0.8528255346355265],
  ['normrnd', [0, 1], -0.349175003952, 0.515833712247043],
];

test.each(RELEASED)('%s(%j) still gives its seeded draws', (name, parameters, last, next) => {
  engine.rng(11);
  expect(engine[name](...parameters, 20000, 1).data.at(-1) / last).toBeCloseTo(1, 10);
  expect(engine.rand()).toBe(next);
});
