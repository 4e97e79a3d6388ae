/** JavaScript's own text: names, literals and precedence. */
import { property } from './matches.js';

/** Keywords, and the globals that generated code uses. */
export const RESERVED = `arguments await break case catch class const continue debugger default
  delete do else enum eval export extends false finally for function if implements import in
  instanceof interface let new null package private protected public return static super switch this
  throw true try typeof var void while with yield undefined NaN Infinity globalThis Array ArrayBuffer
  Boolean DataView Error JSON Map Math Number Object RangeError String Symbol SyntaxError TypeError
  WeakMap Float32Array Float64Array Int8Array Int16Array Int32Array Uint8Array Uint8ClampedArray
  Uint16Array Uint32Array`.split(/\s+/);

/** A legal name. Those that start with `$` are kept for the generated module's own use. */
export function identifier(name: string): string {
  const plain = name.replace(/[^\p{ID_Continue}$]+/gu, '_').replace(/^\$+/, '_');
  return /^[\p{ID_Start}_]/u.test(plain) ? plain : `_${plain}`;
}

export const PRECEDENCE = {
  '?:': 1,
  '||': 2,
  '&&': 3,
  '|': 4,
  '^': 5,
  '&': 6,
  '===': 7,
  '!==': 7,
  '<': 8,
  '<=': 8,
  '>': 8,
  '>=': 8,
  '<<': 9,
  '>>': 9,
  '>>>': 9,
  '+': 10,
  '-': 10,
  '*': 11,
  '/': 11,
  '%': 11,
  prefix: 12,
  atom: 13,
} as const;

export type Infix = Exclude<keyof typeof PRECEDENCE, '?:' | 'prefix' | 'atom'>;

export interface Code {
  readonly text: string;
  readonly precedence: number;
}

export function atom(text: string): Code {
  return { text, precedence: PRECEDENCE.atom };
}

/** The text, in parentheses if it binds less tightly than `least`. */
export function operand({ text, precedence }: Code, least: number): string {
  return precedence < least ? `(${text})` : text;
}

export function infix(left: Code, operator: Infix, right: Code): Code {
  const precedence = PRECEDENCE[operator];
  // Few readers know where the bit operators stand.
  const least = /^([|^&]|<<|>>>?)$/.test(operator) ? PRECEDENCE.prefix : precedence;
  const rightLeast = Math.max(least, precedence + 1);
  return { text: `${operand(left, least)} ${operator} ${operand(right, rightLeast)}`, precedence };
}

export function prefix(operator: string, value: Code): Code {
  const least = /^[-+]/.test(value.text) ? PRECEDENCE.atom : PRECEDENCE.prefix;
  return { text: operator + operand(value, least), precedence: PRECEDENCE.prefix };
}

export function choice(test: Code, whenTrue: Code, whenFalse: Code): Code {
  const [condition, first] = [test, whenTrue].map((code) => operand(code, PRECEDENCE['||']));
  return { text: `${condition} ? ${first} : ${whenFalse.text}`, precedence: PRECEDENCE['?:'] };
}

export function member(object: Code, name: string): Code {
  const text = operand(object, PRECEDENCE.atom);
  return atom(/^(0|[1-9]\d{0,8})$/.test(name) ? `${text}[${name}]` : property(text, name));
}

export function quoted(text: string): string {
  const inner = JSON.stringify(text).slice(1, -1);
  const escaped = inner.replace(/\\.|['\u2028\u2029]/g, (found) =>
    found === '\\"' ? '"' : found === "'" ? "\\'" : escapeSeparator(found),
  );
  return `'${escaped}'`;
}

function escapeSeparator(text: string): string {
  return text.length === 1 ? `\\u${text.charCodeAt(0).toString(16)}` : text;
}

/** A template literal with a value between each two pieces. */
export function template(pieces: readonly string[], values: readonly string[]): string {
  if (values.length === 0) return quoted(pieces[0]);
  const parts = pieces.map((piece, i) => {
    const text = quoted(piece)
      .slice(1, -1)
      .replace(/\\.|`|\$(?=\{)/g, (found) =>
        found === "\\'" ? "'" : found.length === 1 ? `\\${found}` : found,
      );
    return i < values.length ? `${text}\${${values[i]}}` : text;
  });
  return `\`${parts.join('')}\``;
}

export function literal(value: unknown): Code {
  if (typeof value === 'string') return atom(quoted(value));
  if (typeof value === 'number' && (value < 0 || Object.is(value, -0)))
    return prefix('-', atom(String(-value)));
  if (typeof value !== 'object' || value === null) return atom(String(value));
  return Array.isArray(value)
    ? arrayLiteral(value.map(literal))
    : objectLiteral(Object.entries(value).map(([name, field]) => [name, literal(field)]));
}

const WIDTH = 80;

/** Items between brackets: on one line if they fit, else indented, with short ones sharing lines. */
export function bracketed(open: string, items: readonly string[], close: string): string {
  const space = open === '{' && items.length > 0 ? ' ' : '';
  const line = `${open}${space}${items.join(', ')}${space}${close}`;
  if (line.length <= WIDTH && !line.includes('\n')) return line;
  if (open.endsWith('(') && items.length === 1) return line;
  const rows: string[] = [];
  for (const item of items) {
    const shares = open === '[' && rows.length > 0 && /^[-\d]/.test(item);
    if (shares && rows[rows.length - 1].length + item.length < WIDTH)
      rows[rows.length - 1] += ` ${item},`;
    else rows.push(`  ${item.replaceAll('\n', '\n  ')},`);
  }
  return [open, ...rows, close].join('\n');
}

export function call(callee: string, ...args: Code[]): Code {
  const items = args.map((arg) => arg.text);
  return atom(bracketed(`${callee}(`, items, ')'));
}

export function arrayLiteral(items: readonly Code[]): Code {
  const texts = items.map((item) => item.text);
  return atom(bracketed('[', texts, ']'));
}

export function objectLiteral(fields: readonly (readonly [string, Code])[]): Code {
  const items = fields.map(([name, { text }]) => {
    if (name === '__proto__') return `['__proto__']: ${text}`;
    if (!/^[A-Za-z_$][\w$]*$/.test(name)) return `${quoted(name)}: ${text}`;
    return name === text && !RESERVED.includes(name) ? name : `${name}: ${text}`;
  });
  return atom(bracketed('{', items, '}'));
}
