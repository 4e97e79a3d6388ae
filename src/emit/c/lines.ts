/** Lines of C that remember where in the source they came from. */
import type { Origin } from '../../ir/index.js';

export interface Line {
  readonly text: string;
  readonly origin?: Origin;
}

const WIDTH = 100;

export function plain(...texts: readonly string[]): Line[] {
  return texts.flatMap((text) => text.split('\n')).map((text) => ({ text }));
}

export function indented(lines: readonly Line[]): Line[] {
  return lines.map(({ text, origin }) => ({ text: text && `  ${text}`, origin }));
}

export function braced(head: string, body: readonly Line[], tail = '}'): Line[] {
  return [...plain(`${head} {`.trimStart()), ...indented(body), { text: tail }];
}

export function guarded(condition: string, body: readonly Line[]): Line[] {
  return braced(`if (${condition})`, body);
}

export function textOf(lines: readonly Line[]): string {
  return lines.map((line) => line.text).join('\n');
}

const BREAKS = [/,$/, /;$/, / [?:]$/, / (\|\||&&)$/, / [<>=!]=?$/, / [-+|^&]$/, /[^(]$/, /./];

/** The last place that fits, among those in the fewest brackets and after the weakest operator. */
function bestBreak(text: string, indent: number): number | undefined {
  let [depth, least] = [0, Infinity];
  let best: number | undefined;
  for (let i = indent; i < text.length && (i <= WIDTH || best === undefined); i++) {
    if ('([{'.includes(text[i])) depth++;
    if (')]}'.includes(text[i])) depth--;
    const before = text.slice(Math.max(i - 3, 0), i);
    if (!(text[i] === ' ' ? /[-,;?:|&<>=+*/%^]$/ : /\w\($/).test(before)) continue;
    const isEarly = i < indent + (WIDTH - indent) / 3;
    const cost = depth * 10 + BREAKS.findIndex((after) => after.test(before)) + (isEarly ? 15 : 0);
    if (cost <= least) [best, least] = [i, cost];
  }
  return best;
}

/** Breaks long lines of code. Comments, strings and directives stay whole. */
export function wrapped(lines: readonly Line[]): Line[] {
  return lines.flatMap(({ text, origin }) => {
    if (text.length <= WIDTH || /^\s*(#|\*\s)|"|\/\*/.test(text)) return [{ text, origin }];
    const pieces: Line[] = [];
    let indent = text.search(/\S/);
    const margin = ' '.repeat(Math.min(indent, 40) + 4);
    let rest = text;
    while (rest.length > WIDTH) {
      const at = bestBreak(rest, indent);
      if (at === undefined) break;
      pieces.push({ text: rest.slice(0, at), origin });
      rest = margin + rest.slice(at).trimStart();
      indent = margin.length;
    }
    return [...pieces, { text: rest, origin }];
  });
}
