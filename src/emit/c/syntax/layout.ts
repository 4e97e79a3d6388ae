/** Breaks text into lines by its structure, after Oppen and Wadler: the outermost group first. */

export const WIDTH = 100;
const CONTINUATION = 4;
/** Deeper nesting is not indented further, so that every line has room. */
const DEEPEST = 60;

/** A place where a line may end. It belongs to the group that holds it. */
export interface Break {
  /** What stands here if the line goes on. */
  readonly text: string;
  /**
   * In a group that is too long, a line ends here: always; if the text up to the group's next break
   * does not fit; or only if that text would then fit.
   */
  readonly taken: 'always' | 'if needed' | 'if it helps';
}

export interface Group {
  /** All of it on one line. */
  readonly text: string;
  readonly parts: readonly Part[];
}

export type Doc = string | Group;
export type Part = Doc | Break;

export function flat(part: Part): string {
  return typeof part === 'string' ? part : part.text;
}

export function group(...parts: readonly Part[]): Group {
  return groupOf(parts);
}

export function groupOf(parts: readonly Part[]): Group {
  let text = '';
  for (const part of parts) text += flat(part);
  return { text, parts };
}

function isBreak(part: Part): part is Break {
  return typeof part !== 'string' && 'taken' in part;
}

/** The width from a part up to the first break, at any depth or among these parts; else to the end. */
function reach(parts: readonly Part[], from: number, after: number, isDeep: boolean): number {
  let width = 0;
  for (let i = from; i < parts.length; i++) {
    const part = parts[i];
    if (isBreak(part)) return width;
    const inner = isDeep && typeof part !== 'string' && reach(part.parts, 0, Infinity, true);
    if (inner !== false && inner < Infinity) return width + inner;
    width += flat(part).length;
  }
  return width + after;
}

export function layOut(doc: Doc, indent: number): string[] {
  const lines: string[] = [];
  let [line, lineIndent] = [' '.repeat(indent), indent];
  /** `after` is the width of what must follow on the same line. */
  const place = (current: Doc, after: number): void => {
    if (typeof current === 'string' || line.length + current.text.length + after <= WIDTH) {
      line += flat(current);
      return;
    }
    const { parts } = current;
    const margin = Math.min(lineIndent + CONTINUATION, DEEPEST);
    let linesBefore = lines.length;
    const endsLine = ({ text, taken }: Break, next: number): boolean => {
      // What follows a part of several lines starts a line, so that it is not taken for that part's.
      if (taken === 'always' || (taken === 'if needed' && lines.length > linesBefore)) return true;
      const [whole, least] = [reach(parts, next, after, false), reach(parts, next, after, true)];
      const room = WIDTH - line.length - text.length;
      if (whole <= room || line.length <= margin) return false;
      return taken === 'if needed' || margin + whole <= WIDTH || least > room;
    };
    parts.forEach((part, i) => {
      if (!isBreak(part)) place(part, reach(parts, i + 1, after, true));
      else if (!endsLine(part, i + 1)) line += part.text;
      else {
        lines.push(line);
        [line, lineIndent, linesBefore] = [' '.repeat(margin), margin, lines.length];
      }
    });
  };
  place(doc, 0);
  return [...lines, line];
}
