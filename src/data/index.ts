/** Reading users' tables, and fitting and ranking families on them. */
export { analyse, type Analysis, byReason } from './analysis.js';
export { type ColumnChoice, type Dataset, readDataset } from './dataset.js';
export { chooseFamilies, type FamilyOptions } from './families.js';
export type { GroupFit, Model } from './model.js';
export type { Sample } from './samples.js';
export { readSource } from './source.js';
export type { ReadOptions } from './table.js';
export { counted, printable } from './wording.js';
