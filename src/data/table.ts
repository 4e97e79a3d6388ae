import type { DecimalMark } from './cells.js';

/** What the user says of a file, in place of what would be detected. */
export interface ReadOptions {
  /** One character; a line end means that there is one column. */
  readonly delimiter?: string;
  readonly decimal?: DecimalMark;
  readonly encoding?: string;
  readonly skip?: number;
}

/** A row's trimmed cells, and its number as a spreadsheet shows it. */
export interface Row {
  readonly number: number;
  readonly cells: readonly string[];
}

/** How many rows are looked at to learn a table's form. */
export const PREVIEW_ROWS = 1000;

/** The rows of data in a file of any format. They are parsed on demand and not kept. */
export interface Table {
  /** A name per column, empty where it has none. */
  readonly names: readonly string[];
  readonly preview: readonly Row[];
  /** What is between the cells, which hints at the decimal mark. JSON has none. */
  readonly delimiter?: string;
  forEachRow(visit: (row: Row) => void): void;
}
