/** What one cell, already trimmed, can mean. */

export type DecimalMark = 'point' | 'comma';

const MISSING_LABEL = /^(|na|n\/a|#n\/a|<na>|[-+]?nan|null|\\n)$/i;
const MISSING_VALUE = /^(none|missing|n\.a\.|[-–—]+|[.?])$/i;
const EXPONENT = '(?:[eE][-+−]?\\d+)?';
const BLANK_SEPARATORS = " \u00a0\u202f\u2009'’";

function numberPattern(mark: string, separator: string): RegExp {
  const thousands = `[1-9]\\d{0,2}([${separator}${BLANK_SEPARATORS}])\\d{3}(?:\\1\\d{3})*`;
  const lakhs = separator === ',' ? '|[1-9]\\d?(?:,\\d\\d)+,\\d{3}' : '';
  const digits = `(?:\\d+|${thousands}${lakhs})(?:[${mark}]\\d*)?|[${mark}]\\d+`;
  return new RegExp(`^[-+−–]?(?:${digits})${EXPONENT}$`);
}

const PLAIN = /^-?\d+(?:\.\d+)?$/;
const PATTERNS = { point: numberPattern('.', ','), comma: numberPattern(',', '.') };
const SEPARATORS = {
  point: new RegExp(`[,${BLANK_SEPARATORS}]`, 'g'),
  comma: new RegExp(`[.${BLANK_SEPARATORS}]`, 'g'),
};

const YES = /^(1([.,]0+)?|y|yes|t|true)$/i;
const NO = /^(0([.,]0+)?|n|no|f|false)$/i;
const CENSORED = /^(c|censored|s|suspended|suspension|running|survived)$/i;
const OBSERVED = /^(uncensored|fail|failed|failure)$/i;

/** "None" and "-" are fair names for a group, so fewer labels than values count as missing. */
export function isMissingLabel(cell: string): boolean {
  return MISSING_LABEL.test(cell);
}

export function isMissing(cell: string): boolean {
  return isMissingLabel(cell) || MISSING_VALUE.test(cell);
}

/** NaN unless the whole cell is a number written with this decimal mark. */
export function parseNumber(cell: string, mark: DecimalMark): number {
  if (mark === 'point' && PLAIN.test(cell)) return Number(cell);
  if (!PATTERNS[mark].test(cell)) return NaN;
  return Number(cell.replace(SEPARATORS[mark], '').replace(',', '.').replace(/[−–]/g, '-'));
}

export function isNumber(cell: string): boolean {
  return PATTERNS.point.test(cell) || PATTERNS.comma.test(cell);
}

/** The decimal mark that a cell proves, by being a number with that mark alone. */
export function provenMark(cell: string): DecimalMark | undefined {
  const withPoint = PATTERNS.point.test(cell);
  if (withPoint === PATTERNS.comma.test(cell)) return undefined;
  return withPoint ? 'point' : 'comma';
}

/** 1 for censored, 0 for observed, and NaN for anything else. */
export function parseCensored(cell: string): number {
  if (YES.test(cell) || CENSORED.test(cell)) return 1;
  return NO.test(cell) || OBSERVED.test(cell) ? 0 : NaN;
}

/** The same for a column that says "failed?". Words are refused, since F could mean either. */
export function parseFailed(cell: string): number {
  if (NO.test(cell)) return 1;
  return YES.test(cell) ? 0 : NaN;
}

/** Names of columns match whatever their case, accents' encoding, padding or word separators. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '');
}
