/** From the cells of a column to its numbers, flags or labels. A missing number is NaN. */
import {
  type DecimalMark,
  isMissing,
  isMissingLabel,
  isNumber,
  parseCensored,
  parseFailed,
  parseNumber,
  provenMark,
} from './cells.js';
import { columnReference } from './columns.js';
import { DataError } from './errors.js';
import type { Table } from './table.js';
import { quote } from './wording.js';

export interface TextColumn {
  readonly table: Table;
  readonly index: number;
  readonly cells: readonly string[];
  /** The row in the file of each cell. */
  readonly rows: readonly number[];
}

function refuse({ table, index, cells, rows }: TextColumn, i: number, problem: string): never {
  const place = `row ${rows[i]}, column ${columnReference(table, index)}`;
  throw new DataError(`${place}: ${quote(cells[i])} ${problem}`);
}

/** The mark for a column whose only marks are as in 1,234 or 1.234, if the file settles it. */
function impliedMark({ table, cells }: TextColumn, example: string): DecimalMark | undefined {
  const { delimiter, preview } = table;
  const elsewhere = new Set(preview.flatMap((row) => row.cells.map(provenMark)));
  const [seesPoint, seesComma] = [elsewhere.has('point'), elsewhere.has('comma')];
  if (delimiter === undefined) return example.includes('.') ? 'point' : undefined;
  if (delimiter === ',') return seesComma ? undefined : 'point';
  if (seesPoint !== seesComma) return seesPoint ? 'point' : 'comma';
  if (seesPoint) return undefined;
  if (example.includes('.')) return delimiter === ';' ? undefined : 'point';
  const allHaveCommas = cells.every((cell) => cell.includes(',') || isMissing(cell));
  return delimiter === ';' && allHaveCommas ? 'comma' : undefined;
}

function detectMark(column: TextColumn, notes: string[]): DecimalMark {
  const { cells } = column;
  const first = cells.findIndex((cell) => /[.,]/.test(cell) && isNumber(cell));
  if (first < 0) return 'point';
  const example = cells[first];
  const proof = cells.find((cell) => provenMark(cell) !== undefined);
  const proven = proof === undefined ? undefined : provenMark(proof);
  // A slip such as 1,5 among values like 1.234 must not turn them all into thousands.
  const isOutvoted = (mark: DecimalMark): boolean => {
    const isDoubtful = (cell: string): boolean =>
      cell.includes(mark === 'comma' ? '.' : ',') && isNumber(cell) && !provenMark(cell);
    return (
      cells.some(isDoubtful) &&
      !cells.some((cell) => /[.,].*[.,]/.test(cell) && provenMark(cell) === mark) &&
      cells.filter(isDoubtful).length > cells.filter((cell) => provenMark(cell) === mark).length
    );
  };
  if (proven && !isOutvoted(proven)) return proven;
  const mark = proven ? undefined : impliedMark(column, example);
  if (mark === undefined) {
    const at = cells.findIndex((cell) => /[.,]/.test(cell) && isNumber(cell) && !provenMark(cell));
    const [point, comma] = [parseNumber(cells[at], 'point'), parseNumber(cells[at], 'comma')];
    refuse(
      column,
      at,
      `could be ${point} (--decimal point) or ${comma} (--decimal comma); say which`,
    );
  }
  if (mark === 'comma' || example.includes(',')) {
    const other = mark === 'point' ? 'comma' : 'point';
    notes.push(
      `Read ${quote(example)} as ${parseNumber(example, mark)}; --decimal ${other} reads it the other way.`,
    );
  }
  return mark;
}

function whyNotNumber({ cells, rows }: TextColumn, cell: string, mark: DecimalMark): string {
  if (!isNumber(cell))
    return 'is not a number; correct it, or leave the cell empty to drop the row';
  const proof = cells.findIndex((other) => provenMark(other) === mark);
  const witness = proof < 0 ? '--decimal' : `${quote(cells[proof])} in row ${rows[proof]}`;
  return `is not a number with a decimal ${mark}, which ${witness} calls for; use one decimal mark`;
}

export function toNumbers(
  column: TextColumn,
  given: DecimalMark | undefined,
  notes: string[],
): Float64Array {
  const { cells } = column;
  const mark = given ?? detectMark(column, notes);
  return new Float64Array(cells.length).map((_, i) => {
    const value = parseNumber(cells[i], mark);
    if (Number.isFinite(value) || isMissing(cells[i])) return value;
    return refuse(
      column,
      i,
      Number.isNaN(value) ? whyNotNumber(column, cells[i], mark) : 'is too large',
    );
  });
}

export function toCounts(
  column: TextColumn,
  given: DecimalMark | undefined,
  notes: string[],
): Float64Array {
  const counts = toNumbers(column, given, notes);
  const bad = counts.findIndex((n) => !Number.isNaN(n) && !(Number.isSafeInteger(n) && n >= 0));
  return bad < 0 ? counts : refuse(column, bad, 'is not a frequency: a whole number, zero or more');
}

const FLAGS = {
  censoring: {
    parse: parseCensored,
    misfit:
      'is not a censoring flag: use 1, yes or true where censored, and 0, no or false elsewhere',
  },
  failed: {
    parse: parseFailed,
    misfit: 'is not 1, 0, yes, no, true or false; --censoring reads words such as suspended',
  },
};

/** 1 where a row is censored, whichever option named the column. */
export function toCensoring(column: TextColumn, option: keyof typeof FLAGS): Float64Array {
  const { cells } = column;
  const { parse, misfit } = FLAGS[option];
  return new Float64Array(cells.length).map((_, i) => {
    const flag = parse(cells[i]);
    return !Number.isNaN(flag) || isMissing(cells[i]) ? flag : refuse(column, i, misfit);
  });
}

/** Numbers where that loses nothing, so that the groups ascend; `007` and `1.10` stay text. */
export function toLabels({ cells }: TextColumn, notes: string[]): (string | number | undefined)[] {
  const labels = cells.map((cell) => (isMissingLabel(cell) ? undefined : cell.normalize()));
  const levels = [...new Set(labels)].filter((label) => label !== undefined);
  if (levels.every((level) => String(Number(level)) === level.replace(/\.0$/, ''))) {
    return labels.map((label) => (label === undefined ? undefined : Number(label)));
  }
  const spellings = new Map(levels.map((level) => [level.toLowerCase(), level]));
  const twin = levels.find((level) => spellings.get(level.toLowerCase()) !== level);
  if (twin !== undefined) {
    const other = spellings.get(twin.toLowerCase()) ?? '';
    notes.push(`${quote(twin)} and ${quote(other)} differ only in case, and are separate groups.`);
  }
  return labels;
}
