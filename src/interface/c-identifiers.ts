/** Names that are safe in C and C++. */
const RESERVED = new Set(
  `auto break case char const continue default do double else enum extern float for goto if inline int
  long register restrict return short signed sizeof static struct switch typedef union unsigned void
  volatile while asm typeof bool true false alignas alignof and and_eq bitand bitor catch class compl
  concept consteval constexpr constinit const_cast co_await co_return co_yield decltype delete
  dynamic_cast explicit export friend mutable namespace new noexcept not not_eq nullptr operator or
  or_eq private protected public reinterpret_cast requires static_assert static_cast template this
  thread_local throw try typeid typename using virtual xor xor_eq main linux unix i386 errno assert
  offsetof stdin stdout stderr complex imaginary noreturn I NULL EOF NAN INFINITY HUGE_VAL BUFSIZ
  DECIMAL_DIG DOMAIN SING OVERFLOW UNDERFLOW memcpy memset memmove sqrt char8_t char16_t char32_t
  nullptr_t`.split(/\s+/),
);

/** Families of macros and types in the standard headers, and the runtime's own prefix. */
const RESERVED_PATTERN =
  /^(sc_|SC_|M_|FP_|FLT_|L?DBL_|EXIT_|SEEK_|U?INT(\d+|MAX|PTR|_LEAST\d+|_FAST\d+)?_)|^(SIZE|PTRDIFF|WCHAR|WINT|SIG_ATOMIC|RAND|CHAR|LONG)_(MAX|MIN|WIDTH|BIT)$|^(u?int\w*|size|ptrdiff|wchar|max_align)_t$/;

/** Only letters, digits and single underscores, starting with a letter. */
export function asciiName(name: string): string {
  if (/^[A-Za-z](_?[A-Za-z0-9])*$/.test(name)) return name;
  const spelt = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[\p{L}\p{N}]/gu, (letter) => {
      const point = letter.codePointAt(0) ?? 0;
      return point < 128 ? letter : `u${point.toString(16)}`;
    })
    .replace(/[^A-Za-z0-9]+/g, '_')
    .replace(/^_|_$/g, '');
  return /^[A-Za-z]/.test(spelt) ? spelt : `v${spelt}`;
}

/** A name that is legal in C and C++ and is no keyword or standard macro. */
export function cIdentifier(name: string): string {
  const ascii = asciiName(name);
  if (RESERVED_PATTERN.test(ascii)) return `v_${ascii}`;
  return RESERVED.has(ascii) ? `${ascii}_` : ascii;
}

/** Hands out distinct names, none of which is taken in an enclosing pool. */
export class NamePool {
  private readonly taken: Set<string>;
  private readonly nextSuffix = new Map<string, number>();

  constructor(
    taken: Iterable<string> = [],
    private readonly outer?: NamePool,
  ) {
    this.taken = new Set(taken);
  }

  has(name: string): boolean {
    return this.taken.has(name) || this.outer?.has(name) === true;
  }

  claim(wanted: string): string {
    let name = wanted;
    let suffix = this.nextSuffix.get(wanted) ?? 2;
    while (this.has(name)) name = `${wanted.replace(/_$/, '')}_${suffix++}`;
    this.nextSuffix.set(wanted, suffix);
    this.taken.add(name);
    return name;
  }
}

/** A string literal in plain ASCII, with no trigraph. */
export function cString(text: string): string {
  const escaped = [...new TextEncoder().encode(text)].map((byte) => {
    const character = String.fromCharCode(byte);
    if ('"\\?'.includes(character)) return `\\${character}`;
    if (character === '\n') return '\\n';
    return byte < 32 || byte > 126 ? `\\${byte.toString(8).padStart(3, '0')}` : character;
  });
  return `"${escaped.join('')}"`;
}

/** A block comment, for C or JavaScript, that no text can end early or splice to the next line. */
export function blockComment(text: string, opening = '/*'): string[] {
  const lines = text
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ')
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) =>
      line
        .replace(/[\p{Cc}\p{Cf}]/gu, ' ')
        .trimEnd()
        .replace(/\\$/, '\\.'),
    );
  if (lines.length === 1) return [`${opening} ${lines[0]} */`];
  return [opening, ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}
