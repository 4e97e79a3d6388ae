/** From the cells of a column to its numbers or labels. A missing number is NaN. */
import {
  dateOrTime,
  type DecimalMark,
  isMissing,
  isMissingLabel,
  isNumber,
  isValue,
  isWord,
  markOf,
  parseNumber,
  provenMark,
  splitBound,
  UNSAVED_FORMULA,
} from './cells.js';
import { columnReference, ELAPSED_FIX } from './columns.js';
import { DataError } from './errors.js';
import type { Table } from './table.js';
import { quote } from './wording.js';

export interface TextColumn {
  readonly table: Table;
  readonly index: number;
  readonly cells: readonly string[];
  /** The row in the file of each cell. */
  readonly rows: readonly number[];
  /** Whether a cell is one that --missing names. */
  readonly isCode?: (cell: string) => boolean;
}

const NON_DETECT = /^(n\.?d\.?|bdl|t|tr|trace|<\s*\p{L}+)$/iu;
/** As weather archives write a reading and its quality: `+0100,1`. */
const WITH_CODE = /^[+-]?0\d+,\d$/;
const RANGE = /^\d[\d.,]*\s*(-|–|to)\s*\d[\d.,]*$/;

export function refuseCell(
  { table, index, cells, rows }: TextColumn,
  i: number,
  problem: string,
): never {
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

/** Nobody pads a decimal with zeros in a file where its comma must be quoted. */
function refuseCodes(column: TextColumn): void {
  const at = column.table.delimiter === ',' ? column.cells.findIndex((c) => WITH_CODE.test(c)) : -1;
  if (at < 0) return;
  const code = column.cells[at].slice(-2);
  refuseCell(
    column,
    at,
    `could be a number and a code (--strip ${quote(code)}) or one number (--decimal comma); say which`,
  );
}

function detectMark(column: TextColumn, notes: string[]): DecimalMark {
  const { cells } = column;
  const first = cells.findIndex((cell) => /[.,]/.test(cell) && isNumber(cell));
  if (first < 0) return 'point';
  const example = cells[first];
  if (example.includes(',')) refuseCodes(column);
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
    refuseCell(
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

function whyNotNumber({ cells, rows }: TextColumn, i: number, mark: DecimalMark): string {
  const cell = cells[i];
  if (isNumber(cell)) {
    const proof = cells.findIndex((other) => provenMark(other) === mark);
    const witness = proof < 0 ? '--decimal' : `${quote(cells[proof])} in row ${rows[proof]}`;
    return `is not a number with a decimal ${mark}, which ${witness} calls for; use one decimal mark, and name it with --decimal`;
  }
  const moment = dateOrTime(cell);
  if (moment) return `is a ${moment}, not a number; ${ELAPSED_FIX}`;
  if (splitBound(cell) && isValue(cell))
    return 'is a bound, which only the cells of --column can be';
  if (NON_DETECT.test(cell)) {
    return `is a non-detect without its limit; write the limit, as in <0.5, or drop such rows with --missing ${quote(cell)}`;
  }
  if (RANGE.test(cell)) {
    return `is a range, not a number; put its ends in two columns for --lower and --upper, or drop such rows with --missing ${quote(cell)}`;
  }
  if (cell === UNSAVED_FORMULA) {
    return `stands for a formula that was saved without its value; open the workbook in a spreadsheet and save it, or drop such rows with --missing ${quote(cell)}`;
  }
  const sign = markOf(cell);
  const strip = sign ? `; --strip ${quote(sign)} reads it as a plain number` : '';
  const isEarly = 2 * i < cells.length;
  const bound = isEarly
    ? `it is the header, give --skip`
    : `the table ends above it, give --last-row`;
  const cut = isWord(cell) && i > 0 ? `; if ${bound} ${rows[i] - 1}` : '';
  return `is not a number; correct it, or drop such rows with --missing ${quote(cell)}${strip}${cut}`;
}

export function toNumbers(
  given: TextColumn,
  decimal: DecimalMark | undefined,
  notes: string[],
): Float64Array {
  const { isCode } = given;
  const column = isCode ? { ...given, cells: given.cells.map((c) => (isCode(c) ? '' : c)) } : given;
  const { cells } = column;
  const mark = decimal ?? detectMark(column, notes);
  const values = new Float64Array(cells.length);
  for (let i = 0; i < cells.length; i++) {
    values[i] = parseNumber(cells[i], mark);
    if (Number.isFinite(values[i]) || isMissing(cells[i])) continue;
    const tooLarge = `is too large; drop such rows with --missing ${quote(cells[i])}`;
    refuseCell(column, i, Number.isNaN(values[i]) ? whyNotNumber(column, i, mark) : tooLarge);
  }
  return values;
}

export function toCounts(
  column: TextColumn,
  given: DecimalMark | undefined,
  notes: string[],
): Float64Array {
  // A code such as 99 is a fair count.
  const isCode =
    column.isCode &&
    ((cell: string): boolean => !/^\d+$/.test(cell) && column.isCode?.(cell) === true);
  const counts = toNumbers({ ...column, isCode }, given, notes);
  const bad = counts.findIndex((n) => !Number.isNaN(n) && !(Number.isSafeInteger(n) && n >= 0));
  return bad < 0
    ? counts
    : refuseCell(
        column,
        bad,
        'is not a frequency: a whole number, zero or more; give --frequency a column of counts',
      );
}

/** The cells without a leading `<` or `>` or a trailing `+`, and the censoring that those mean, if there are any. */
export function withoutSigns(column: TextColumn): [TextColumn, Float64Array | undefined] {
  const hasSign = (cell: string): boolean =>
    (cell.charCodeAt(0) > 0x3b || cell.charCodeAt(cell.length - 1) === 0x2b) &&
    splitBound(cell) !== undefined;
  if (!column.cells.some(hasSign)) return [column, undefined];
  const signs = new Float64Array(column.cells.length);
  const cells = column.cells.map((cell, i) => {
    const bound = splitBound(cell);
    if (!bound || !isNumber(bound[0]) || column.isCode?.(cell)) return cell;
    signs[i] = bound[1];
    return bound[0];
  });
  return [{ ...column, cells }, signs.some(Boolean) ? signs : undefined];
}

/** Numbers where that loses nothing, so that the groups ascend; `007` and `1.10` stay text. */
export function toLabels({ cells }: TextColumn, notes: string[]): (string | number | undefined)[] {
  const texts = [...new Set(cells)].filter((cell) => !isMissingLabel(cell));
  const levels = [...new Set(texts.map((text) => text.normalize()))];
  const isNumeric = levels.every((level) => String(Number(level)) === level.replace(/\.0$/, ''));
  const labelOf = new Map(texts.map((text) => [text, isNumeric ? Number(text) : text.normalize()]));
  const labels = cells.map((cell) => labelOf.get(cell));
  const spellings = new Map(levels.map((level) => [level.toLowerCase(), level]));
  const twin = levels.find((level) => spellings.get(level.toLowerCase()) !== level);
  if (twin !== undefined) {
    const other = spellings.get(twin.toLowerCase()) ?? '';
    notes.push(`${quote(twin)} and ${quote(other)} differ only in case, and are separate groups.`);
  }
  return labels;
}
