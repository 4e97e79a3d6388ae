// input: 2
// input: 3
import { spend, spent } from './parts/budget.js';

export function main(x: number) {
  return [spent, spend(x), spent];
}
