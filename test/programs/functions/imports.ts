// input: 3, 4
import length, { UNIT, Vector as Point } from './parts/geometry.js';
import * as parts from './parts/index.js';

export function main(x: number, y: number) {
  const point = new Point(x, y);
  return [length(point), parts.dot(point, UNIT), parts.norm(UNIT), parts.toFeet(x)];
}
