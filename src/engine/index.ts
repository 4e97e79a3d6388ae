export { assert, type ErrorCode, StatcoderError } from './errors.js';
export { fitdist } from './api/fitdist.js';
export { makedist } from './api/makedist.js';
export * from './api/short/continuous.js';
export * from './api/short/discrete.js';
export * from './api/short/extreme.js';
export * from './api/short/lifetime.js';
export * from './api/short/normal.js';
export { rand, randi, randn, rng } from './api/streams.js';
