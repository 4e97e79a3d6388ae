const CODES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
} as const;

export type Styles = Record<keyof typeof CODES, (text: string) => string>;

/** Colour is for terminals. NO_COLOR turns it off, and FORCE_COLOR turns it on in a pipe. */
function usesColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return stream.isTTY === true && TERM !== 'dumb';
}

export function stylesFor(stream: NodeJS.WriteStream): Styles {
  const isOn = usesColor(stream);
  const styles = Object.entries(CODES).map(([name, [open, close]]) => [
    name,
    (text: string) => (isOn ? `\x1b[${open}m${text}\x1b[${close}m` : text),
  ]);
  return Object.fromEntries(styles) as Styles;
}
