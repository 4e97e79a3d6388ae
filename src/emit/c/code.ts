/** C expressions as text, with parentheses only where they are needed or a compiler asks for them. */

const PRECEDENCE = {
  '?': 1,
  '||': 2,
  '&&': 3,
  '|': 4,
  '^': 5,
  '&': 6,
  '==': 7,
  '!=': 7,
  '<': 8,
  '<=': 8,
  '>': 8,
  '>=': 8,
  '<<': 9,
  '>>': 9,
  '+': 10,
  '-': 10,
  '*': 11,
  '/': 11,
  '%': 11,
} as const;
const UNARY = 12;
const POSTFIX = 13;

export type Infix = Exclude<keyof typeof PRECEDENCE, '?'>;

export interface Code {
  readonly text: string;
  readonly precedence: number;
  /** For an address, the object itself. */
  readonly pointee?: Code;
  /** For a compound literal, its part in braces. */
  readonly braces?: string;
  readonly sides?: { readonly left: Code; readonly operator: Infix; readonly right: Code };
  /** For an array whose parts are at hand. */
  readonly parts?: { readonly data: Code; readonly length: Code };
}

export function atom(text: string): Code {
  return { text, precedence: text.startsWith('-') ? UNARY : POSTFIX };
}

function within(code: Code, precedence: number): string {
  return code.precedence < precedence ? `(${code.text})` : code.text;
}

export function prefixed(operator: string, operand: Code): Code {
  const clashes = operator === '-' && operand.text.startsWith('-');
  return { text: operator + within(operand, clashes ? POSTFIX : UNARY), precedence: UNARY };
}

export function cast(type: string, operand: Code): Code {
  return prefixed(`(${type})`, operand);
}

export function infix(left: Code, operator: Infix, right: Code): Code {
  const precedence = PRECEDENCE[operator];
  const isBitwise = ['|', '^', '&', '<<', '>>'].includes(operator);
  const compares = precedence === PRECEDENCE['=='] || precedence === PRECEDENCE['<'];
  const side = (code: Code, least: number): string => {
    if (isBitwise) return within(code, UNARY);
    if (compares) return within(code, code.text.startsWith('!') ? POSTFIX : PRECEDENCE['+']);
    const mixesLogic = operator === '||' && code.precedence === PRECEDENCE['&&'];
    return within(code, mixesLogic ? UNARY : least);
  };
  return {
    text: `${side(left, precedence)} ${operator} ${side(right, precedence + 1)}`,
    precedence,
    sides: { left, operator, right },
  };
}

export function choice(condition: Code, whenTrue: Code, whenFalse: Code): Code {
  const precedence = PRECEDENCE['?'];
  const text = `${within(condition, precedence + 1)} ? ${within(whenTrue, precedence + 1)} : ${whenFalse.text}`;
  return { text, precedence };
}

export function called(name: string, ...args: readonly Code[]): Code {
  return atom(`${name}(${args.map((arg) => arg.text).join(', ')})`);
}

export function member(object: Code, name: string): Code {
  if (object.precedence === UNARY && /^\*\w+$/.test(object.text)) {
    return atom(`${object.text.slice(1)}->${name}`);
  }
  return atom(`${within(object, POSTFIX)}.${name}`);
}

export function pointed(pointer: Code, name: string): Code {
  return pointer.pointee
    ? member(pointer.pointee, name)
    : atom(`${within(pointer, POSTFIX)}->${name}`);
}

export function indexed(data: Code, index: Code): Code {
  return atom(`${within(data.pointee ?? data, POSTFIX)}[${index.text}]`);
}

export function addressOf(object: Code): Code {
  return { ...prefixed('&', object), pointee: object };
}

export function dereferenced(pointer: Code): Code {
  return pointer.pointee ?? prefixed('*', pointer);
}

/** The text for an initialiser, where a compound literal needs no type. */
export function initialiser(code: Code): string {
  return code.braces ?? code.text;
}

export function compound(type: string, items: readonly string[]): Code {
  const braces = `{${items.join(', ') || '0'}}`;
  return { text: `(${type})${braces}`, precedence: POSTFIX, braces };
}

/** `double x`, or `double *x`. */
export function declarator(type: string, name: string): string {
  return type.endsWith('*') ? type + name : `${type} ${name}`;
}

export function pointerTo(type: string): string {
  return declarator(type, '*');
}

/** The shortest decimal that reads back as the same double. */
export function doubleLiteral(value: number): Code {
  if (Number.isNaN(value)) return atom('SC_NAN');
  const size = Math.abs(value);
  const digits = size === Infinity ? 'SC_INFINITY' : String(size).replace(/^\d+$/, '$&.0');
  return atom(value < 0 || Object.is(value, -0) ? `-${digits}` : digits);
}

export function int32Literal(value: number): Code {
  return atom((value | 0) === -(2 ** 31) ? 'INT32_MIN' : String(value | 0));
}

export function uint32Literal(value: number): Code {
  const word = value >>> 0;
  const isMask = word > 0xffff || (word >= 0xff && (word & (word + 1)) === 0);
  return atom(isMask ? `0x${word.toString(16)}u` : `${word}u`);
}
