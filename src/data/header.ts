/** Telling titles, the header and the data apart. */
import { isMissing, isNumber, nameKey } from './cells.js';
import { filledWidth } from './split.js';
import type { Row } from './table.js';

export interface Layout {
  readonly header: Row | undefined;
  /** The number of the first row that can hold data. */
  readonly start: number;
}

/** Such as `12x`, `<5`, `Inf` or `#DIV/0!`: a spoilt value, which must not pass for a name. */
const SPOILT_VALUE =
  /^([-+<>~=($€£\s]*[.,]?\d[^a-z]*([a-z][^a-z]*){0,2}|[-+]?inf(inity)?|#[a-z/0]+[!?])$/i;
/** Such as `about 5.2` or `12 hours`: under a row without digits, a bad value and not a header. */
const WORDY_VALUE = /^\p{Nd}|(^|\s)\d+[.,]\d+$|^(about|approx\.?|ca\.?|over|under) \d/iu;
const LONGEST_PREAMBLE = 30;
const UNIT = /^(\(.*\)|\[.*\]|)$/;

/** The columns in which most of what is filled in is a number. */
export function numericColumns(rows: readonly Row[]): number[] {
  const lead: number[] = [];
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      if (!isMissing(cell)) lead[column] = (lead[column] ?? -0.5) + (isNumber(cell) ? 2 : -1);
    });
  }
  return lead.flatMap((margin, column) => (margin > 0 ? [column] : []));
}

/** The last row above the data, or else the first below, that holds a name that the user gave. */
function namedHeader(rows: readonly Row[], first: number, wanted: readonly string[]): number {
  const width = Math.max(...rows.map(filledWidth));
  const keys = wanted.filter((name) => !(Number(name) <= width)).map(nameKey);
  const holdsName = ({ cells }: Row): boolean => cells.some((cell) => keys.includes(nameKey(cell)));
  const above = rows.slice(0, first + 1).findLastIndex(holdsName);
  if (above >= 0) return above;
  // Rows such as "Samples,100" may precede a header; a whole first table may not.
  return rows.findIndex(
    (row, i) =>
      i < LONGEST_PREAMBLE &&
      holdsName(row) &&
      !row.cells.some(isNumber) &&
      rows.slice(0, i).every(({ cells }) => !isNumber(cells[0])),
  );
}

function likelyHeader(rows: readonly Row[], first: number, numeric: readonly number[]): number {
  const width = filledWidth(rows[first]);
  const isData = (row: Row): boolean => {
    const cells = numeric.map((column) => row.cells[column] ?? '');
    if (row.cells.length < width) return false;
    if (cells.some((cell) => SPOILT_VALUE.test(cell))) return true;
    return cells.every(isMissing) && (width === 1 || filledWidth(row) > 1 || row.cells[0] === '');
  };
  let index = first - 1;
  while (index >= 0 && (isData(rows[index]) || isUnits(rows[index]))) index--;
  const isUnderName = index > 0 && rows[index - 1].number === rows[index].number - 1;
  if (width === 1 && isUnderName && WORDY_VALUE.test(rows[index].cells[0])) {
    if (!/\d/.test(rows[index - 1].cells[0])) return index - 1;
  }
  // Of two full rows of text the upper is the header, so that the lower is refused, not lost.
  const isFull = (row: Row): boolean => width > 1 && row.cells.filter(Boolean).length >= width;
  while (
    index > 0 &&
    isFull(rows[index - 1]) &&
    rows[index - 1].number === rows[index].number - 1
  ) {
    index--;
  }
  return index;
}

function isUnits({ cells }: Row): boolean {
  return cells.every((cell) => UNIT.test(cell) && !/\d/.test(cell[1] ?? ''));
}

/** A header under narrower rows such as "Batch,7", whose numbers pass for data. */
function headerUnderPreamble(rows: readonly Row[]): number {
  let widest = 0;
  for (let i = 0; i < Math.min(LONGEST_PREAMBLE, rows.length - 1); i++) {
    const [row, next] = [rows[i], rows[i + 1]];
    const isWider = i > 0 && Math.min(filledWidth(row), filledWidth(next)) > widest;
    const isNames = row.cells.every((cell) => !isNumber(cell) && !SPOILT_VALUE.test(cell));
    if (isWider && isNames && next.cells.some(isNumber)) return i;
    widest = Math.max(widest, filledWidth(row));
  }
  return -1;
}

export function findLayout(rows: readonly Row[], wanted: readonly string[]): Layout {
  const numeric = numericColumns(rows.slice(Math.floor(rows.length / 2)));
  const first = rows.findIndex(({ cells }) => {
    const values = numeric.map((column) => cells[column] ?? '');
    return (
      values.some(isNumber) &&
      values.every((cell) => isNumber(cell) || isMissing(cell) || SPOILT_VALUE.test(cell))
    );
  });
  const named = namedHeader(rows, Math.max(first, 0), wanted);
  const guessed = (): number =>
    first < 0 ? 0 : Math.max(headerUnderPreamble(rows), likelyHeader(rows, first, numeric));
  const index = named >= 0 ? named : guessed();
  if (index < 0) return { header: undefined, start: rows[0].number };
  const [header, next] = [rows[index], rows.at(index + 1)];
  const last = next && isUnits(next) ? next : header;
  const isTitle =
    named < 0 &&
    first >= 0 &&
    header.cells.filter(Boolean).length === 1 &&
    header.cells[0] !== '' &&
    numeric.some((column) => column > 0);
  return { header: isTitle ? undefined : header, start: last.number + 1 };
}
