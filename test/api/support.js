import { expect } from 'vitest';
import { StatcoderError } from '../../dist/src/engine/index.js';

export function expectError(call, code, message) {
  let thrown;
  try {
    call();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(StatcoderError);
  expect(thrown.code).toBe(code);
  expect(thrown.message).toMatch(message);
}

export function expectClose(got, expected, relative = 1e-13) {
  expect(Math.abs(got / expected - 1), `${got} against ${expected}`).toBeLessThanOrEqual(relative);
}

/** The Kolmogorov–Smirnov distance times √n, which passes 1.95 once in a thousand samples. */
export function kolmogorov(draws, cdf) {
  const sorted = draws.slice().sort();
  const n = sorted.length;
  const gaps = sorted.map((x, i) => Math.max(cdf(x) - i / n, (i + 1) / n - cdf(x)));
  return Math.sqrt(n) * Math.max(...gaps);
}

export const LIFETIMES = [12, 31, 7, 55, 23, 18, 41, 9, 27, 64, 15, 36];
