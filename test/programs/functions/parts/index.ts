export * from './geometry.js';
export { default as norm } from './geometry.js';

const dot = 0.3048;

export function toFeet(metres: number) {
  return metres / dot;
}
