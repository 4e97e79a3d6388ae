/** Notes on data that can be fitted as it stands, but may not be what the user meant. */
import { columnReference } from './columns.js';
import type { Table } from './table.js';

const FAILURE_NAME = /^(fail|event|dead|death|died|observed)/i;
const FEWEST_AT_A_LIMIT = 3;

/** For a fit without censoring. */
export function doubtUnusedFlags(table: Table, used: readonly number[]): string[] {
  const unused = (pattern: RegExp): number =>
    table.names.findIndex((name, i) => pattern.test(name) && !used.includes(i));
  const [censored, failed] = [unused(/censor/i), unused(/^(failed|event|dead|died)\??$/i)];
  if (censored < 0 && failed < 0) return [];
  const [index, use] =
    censored >= 0
      ? [censored, '--censoring if it marks censored rows']
      : [failed, '--failed if its 0, no or false marks censored rows'];
  return [`Column ${columnReference(table, index)} is not used; give it to ${use}.`];
}

/** For the column that --censoring names. */
export function doubtSense(table: Table, index: number): string[] {
  if (!FAILURE_NAME.test(table.names[index])) return [];
  return [
    `1, yes and true in column ${columnReference(table, index)} were read as censored, that is, not failed; --failed reads them the other way.`,
  ];
}

/** A test that was stopped leaves a heap at the largest value, with no ties just below it. */
export function doubtLimit(values: Float64Array): string[] {
  const largest = values.reduce((most, x) => (x > most ? x : most), -Infinity);
  const count = values.reduce((total, x) => total + Number(x === largest), 0);
  if (count < FEWEST_AT_A_LIMIT) return [];
  const below = values.filter((x) => x < largest).sort();
  const nearest = below.subarray(-2 * count);
  if (below.length < count || nearest.some((x, i) => x === nearest[i - 1])) return [];
  return [
    `${count} values equal the largest, ${largest}; if those units were still running, mark them with --censoring.`,
  ];
}

/** A sheet's total has no label in a lone column, and often none elsewhere. */
export function doubtTotal(values: Float64Array): string[] {
  const sum = values.subarray(0, -1).reduce((total, x) => total + (x || 0), 0);
  const last = values[values.length - 1];
  const isTotal = values.length > 5 && last > values[0] && Math.abs(sum / last - 1) < 1e-6;
  return isTotal
    ? [`The last value, ${last}, is the sum of the others; if it is a total, delete it.`]
    : [];
}
