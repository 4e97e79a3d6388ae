/** Colours C and TypeScript, which are alike enough to share one pattern. */
import { escapeXml } from '../charts/svg.js';

const KEYWORDS =
  'as break case class const continue default do else enum export extends false for from function goto if import interface let new of readonly return sizeof static struct switch this throw true type typedef undefined union while';
const TYPES = 'bool boolean char double float int number size_t string unsigned void u?int\\d+_t';

const TOKENS = {
  comment: /\/\/.*|\/\*[^]*?\*\//,
  string: /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/,
  keyword: new RegExp(`^#\\w+|(?<![\\w$.])(?:${KEYWORDS.replaceAll(' ', '|')})\\b`),
  type: new RegExp(`(?<![\\w$.])(?:${TYPES.replaceAll(' ', '|')})\\b`),
  literal: /(?<![\w$])\d[\w.]*(?:(?<=[eE])[-+]\d+)?/,
};
const CLASSES = Object.keys(TOKENS);
const TOKEN = new RegExp(
  Object.values(TOKENS)
    .map(({ source }) => `(${source})`)
    .join('|'),
  'm',
);

/** The HTML of each line. Lines end where TypeScript takes them to. */
export function highlightLines(code: string): string[] {
  const text = code.replace(/\r\n?|[\u2028\u2029]/g, '\n').replace(/\n$/, '');
  // Splitting gives the text between tokens, and then a capture per class.
  const pieces = text.split(TOKEN).map((piece: string | undefined, i) => {
    const name = CLASSES[(i % (CLASSES.length + 1)) - 1];
    const lines = (piece ?? '').split('\n').map((line) => {
      const html = line.split('\t').map(escapeXml).join('\t');
      return name && html ? `<span class="${name}">${html}</span>` : html;
    });
    return lines.join('\n');
  });
  return pieces.join('').split('\n');
}
