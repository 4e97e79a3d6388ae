/** CSV, TSV and columns of plain text. */
import { isNumber } from './cells.js';
import { DataError } from './errors.js';
import { findLayout } from './header.js';
import { detectDelimiter, filledWidth, forEachRow, ONE_COLUMN, previewRows } from './split.js';
import type { ReadOptions, Row, Table } from './table.js';
import { counted, quote, rowList } from './wording.js';

/** Excel's way to declare a delimiter. */
const DECLARATION = /^"?sep=(.)"?[,;\t]*\n/i;
const SUMMARY = /^((grand |sub)?totals?|sum|mean|average|median|std?\.? ?dev|summe|gesamt):?$/i;
const MOST_SUMMARY_ROWS = 8;

function isComment({ cells }: Row): boolean {
  return /^#(\s|$)/.test(cells[0]) && !cells.slice(1).some(isNumber);
}

function commonWidth(rows: readonly Row[]): number {
  const widths = rows.map(({ cells }) => cells.length).sort((a, b) => a - b);
  return widths[Math.floor(widths.length / 2)] ?? 1;
}

/** Whether the comma in an unquoted 1,200 seems to have pushed a row into its empty last column. */
function isPushedRight({ cells }: Row, width: number, preview: readonly Row[]): boolean {
  return (
    cells.length > width &&
    cells[width - 1] !== '' &&
    cells.some(
      (cell, i) => /^\d{3}/.test(cells[i + 1] ?? '') && isNumber(`${cell},${cells[i + 1]}`),
    ) &&
    preview.some((other) => other.cells.length === width && filledWidth(other) < width)
  );
}

function checkWidth(row: Row, width: number, delimiter: string, preview: readonly Row[]): void {
  const isShifted = delimiter === ' ' && row.cells.length < width;
  const isWide =
    filledWidth(row) > width || (delimiter === ',' && isPushedRight(row, width, preview));
  if (!isWide && !isShifted) return;
  const fix = isShifted
    ? 'write NA for a missing value'
    : `put quotation marks round any cell that holds ${quote(delimiter)}, or give --delimiter`;
  throw new DataError(
    `row ${row.number} has ${counted(row.cells.length, 'cell')} where the table has ${counted(width, 'column')}; ${fix}`,
  );
}

/** A row of totals under a sheet would be fitted as one huge value. */
function refuseSummary(bottom: readonly Row[], preview: readonly Row[]): void {
  for (const row of bottom) {
    const label = row.cells.find(
      (cell, column) =>
        SUMMARY.test(cell) &&
        ![...preview, ...bottom].some(
          ({ number, cells }) => number !== row.number && cells[column] === cell,
        ),
    );
    if (label !== undefined) {
      throw new DataError(`row ${row.number} is a summary (${quote(label)}), not data; delete it`);
    }
  }
}

function describeTop(titles: readonly Row[], header: Row | undefined, notes: string[]): void {
  if (titles.length > 0) {
    const text = quote(titles[0].cells.filter(Boolean).join(' '));
    const taken = header ? `, and took row ${header.number} as the header` : '';
    notes.push(`Skipped ${rowList(titles.map(({ number }) => number))} (${text})${taken}.`);
  }
  if (header === undefined) notes.push('The file has no header.');
}

function oneLineTable({ number, cells }: Row): Table {
  const preview = cells.map((cell) => ({ number, cells: [cell] }));
  return { names: [''], preview, forEachRow: (visit) => preview.forEach(visit) };
}

export function readDelimited(
  text: string,
  options: ReadOptions,
  wanted: readonly string[],
  notes: string[],
): Table {
  const declared = DECLARATION.exec(text)?.[1];
  const skip = Math.max(options.skip ?? 0, declared ? 1 : 0);
  const delimiter = options.delimiter ?? declared ?? detectDelimiter(text, { ...options, skip });
  const rows = previewRows(text, delimiter, skip);
  if (rows.length === 0) throw new DataError('there is no data');
  const isOneLine = rows.length === 1 && rows[0].cells.length > 2 && rows[0].cells.every(isNumber);
  if (isOneLine) return oneLineTable(rows[0]);

  const { header, start } = findLayout(rows, wanted);
  describeTop(
    rows.filter((row) => row.number < start && row !== header),
    header,
    notes,
  );
  const preview = rows.filter((row) => row.number >= start && !isComment(row));
  if (preview.length === 0) throw new DataError('there is no data under the header');
  const names = header
    ? header.cells.map((name) => name.replace(/^#\s+/, '').replace(/\s+/g, ' '))
    : Array<string>(commonWidth(preview)).fill('');
  if (delimiter === ' ' && names[0] === '#') names.shift();
  const isSplitByComma = (row: Row): boolean =>
    row.cells.length === 2 && isNumber(row.cells.join());
  if (!header && !options.delimiter && delimiter === ',' && preview.every(isSplitByComma)) {
    notes.push('Each line was read as two columns; if it is one number, give --decimal comma.');
  }

  function forEachDataRow(visit: (row: Row) => void): void {
    const short: number[] = [];
    const bottom: Row[] = [];
    forEachRow(text, delimiter, (row) => {
      if (row.number < start || filledWidth(row) === 0 || isComment(row)) return;
      checkWidth(row, names.length, delimiter, preview);
      if (row.cells.length < names.length && names.at(-1)) short.push(row.number);
      visit(row);
      if (bottom.push(row) > MOST_SUMMARY_ROWS) bottom.shift();
    });
    refuseSummary(bottom, preview);
    if (short.length > 0)
      notes.push(`The last cells of ${rowList(short)} are absent, and count as empty.`);
  }
  return {
    names,
    preview,
    delimiter: names.length === 1 && delimiter !== ',' ? ONE_COLUMN : delimiter,
    forEachRow: forEachDataRow,
  };
}
