/** Splitting delimited text into rows, and finding its delimiter. */
import Papa from 'papaparse';
import { isMissing, isNumber } from './cells.js';
import { DataError } from './errors.js';
import { PREVIEW_ROWS, type ReadOptions, type Row } from './table.js';

export const ONE_COLUMN = '\n';
const UNIT_SEPARATOR = '\x1f';
const PREVIEW_CHARACTERS = 2 ** 22;

/** The later ones also occur inside numbers, so the earlier ones have the first claim. */
const CANDIDATES = ['\t', ';', '|', ',', ' '];

/** The parser takes a quote as one only if it directly follows a delimiter. */
function withoutPadding(text: string, delimiter: string): string {
  if (delimiter === ' ') return text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '');
  if (!text.includes(' "')) return text;
  return text.replace(/("[^"]*")| +/g, (match, quoted: string | undefined, at: number) => {
    const startsCell = at === 0 || text[at - 1] === delimiter || text[at - 1] === '\n';
    return quoted === undefined && startsCell ? '' : match;
  });
}

/** Calls `visit` on each row, empty ones too, until it returns false. */
function parse(
  text: string,
  delimiter: string,
  visit: (row: Row, isMalformed: boolean) => boolean,
): void {
  let number = 0;
  Papa.parse<string[]>(withoutPadding(text, delimiter), {
    delimiter: delimiter === ONE_COLUMN ? UNIT_SEPARATOR : delimiter,
    newline: '\n',
    step({ data, errors }, parser) {
      const row = { number: ++number, cells: data.map((cell) => cell.trim()) };
      if (!visit(row, errors.length > 0)) parser.abort();
    },
  });
}

export function forEachRow(text: string, delimiter: string, visit: (row: Row) => void): void {
  parse(text, delimiter, (row, isMalformed) => {
    if (isMalformed) {
      throw new DataError(
        `row ${row.number}: a quotation mark is not closed, or has text after it; write a quotation mark inside a cell twice`,
      );
    }
    visit(row);
    return true;
  });
}

/** The number of cells up to the last that is not empty. */
export function filledWidth({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

/** The first rows that are not empty. */
export function previewRows(text: string, delimiter: string, skip: number): Row[] {
  const cut = skip > PREVIEW_ROWS ? -1 : text.indexOf('\n', PREVIEW_CHARACTERS);
  const rows: Row[] = [];
  parse(cut < 0 ? text : text.slice(0, cut), delimiter, (row) => {
    if (row.number > skip && filledWidth(row) > 0) rows.push(row);
    return rows.length < PREVIEW_ROWS;
  });
  return rows;
}

function splitsRows(rows: readonly Row[], delimiter: string): boolean {
  const numeric = rows.filter(({ cells }) => cells.some(isNumber));
  const split = numeric.filter(({ cells }) => cells.length > 1);
  const isPadding = delimiter === '\t' && split.every(({ cells }) => /[,;]$/.test(cells[0]));
  const body = rows.filter(({ number }) => number >= numeric[0]?.number);
  return (
    !isPadding &&
    split.length > 0 &&
    2 * split.length >= numeric.length &&
    10 * numeric.length >= body.length
  );
}

/** Whether lines such as `1,5` or `1 200`, which split at the delimiter, are each one number. */
function isInsideNumbers(lines: readonly Row[], delimiter: string): boolean {
  const first = lines.findIndex(({ cells }) => isNumber(cells[0]));
  if (first < 0) return false;
  const body = lines.slice(first).map(({ cells }) => cells[0]);
  const numbers = body.filter(isNumber).map((line) => line.split(delimiter));
  const others = body.filter((line) => !isNumber(line) && !isMissing(line));
  if (others.some((line) => line.includes(delimiter))) return false;
  const header = first > 0 ? lines[first - 1] : undefined;
  const width = Math.max(...numbers.map((parts) => parts.length));
  if (header?.cells[0].split(delimiter).length === width) return false;
  if (numbers.some((parts) => parts.length < width)) return true;
  const endsInFlag = numbers.every((parts) => /^[01]$/.test(parts[width - 1]));
  return header?.number === lines[first].number - 1 && !endsInFlag;
}

/** For a table with few numbers or none, so that the message can name the right column. */
function delimiterOfText(lines: readonly Row[]): string {
  const isInEveryLine = (each: string): boolean =>
    each !== ' ' && lines.every(({ cells: [line] }) => line.includes(each) && !isNumber(line));
  return CANDIDATES.find(isInEveryLine) ?? ONE_COLUMN;
}

export function detectDelimiter(text: string, { decimal, skip = 0 }: ReadOptions): string {
  const lines = previewRows(text, ONE_COLUMN, skip);
  // A program that quotes "1,200" does so because its delimiter is the comma.
  const quotesCommas = /^"[^"\n]*\d,\d[^"\n]*"$/m.test(text.slice(0, PREVIEW_CHARACTERS));
  const delimiter = CANDIDATES.find((each) => splitsRows(previewRows(text, each, skip), each));
  if (delimiter === undefined) return quotesCommas ? ',' : delimiterOfText(lines);
  if (delimiter !== ',' && delimiter !== ' ') return delimiter;
  if (decimal === 'comma' && delimiter === ',' && !text.includes('"')) {
    return splitsRows(previewRows(text, ' ', skip), ' ') && !isInsideNumbers(lines, ' ')
      ? ' '
      : ONE_COLUMN;
  }
  return isInsideNumbers(lines, delimiter) ? ONE_COLUMN : delimiter;
}
