/** The ways to change one comparison, constant or operator of a C file. */

const OPERATORS = {
  '<': ['<=', '>='],
  '<=': ['<', '>'],
  '>': ['>=', '<='],
  '>=': ['>', '<'],
  '==': ['!='],
  '!=': ['=='],
  '&&': ['||'],
  '||': ['&&'],
  '+': ['-'],
  '-': ['+'],
  '*': ['/'],
  '/': ['*'],
  '%': ['/'],
  '&': ['|'],
  '|': ['&'],
  '^': ['|'],
  '<<': ['>>'],
  '>>': ['<<'],
  '+=': ['-='],
  '-=': ['+='],
  '*=': ['/='],
  '/=': ['*='],
  '|=': ['&='],
  '++': ['--'],
  '--': ['++'],
  true: ['false'],
  false: ['true'],
};

/** A double changes by this share, which few inputs fall within. */
const NUDGE = 1e-9;

const TOKEN = new RegExp(
  [
    /\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|^#(?!define).*|\{0\}/, // nothing to change
    /0x[\da-f]+u?|\d+\.\d*(?:e[-+]?\d+)?|\d+e[-+]?\d+|\d+u?/,
    /\w+|\+\+|--|(?<= )[-+*/%&|^<>=!]+(?=\s)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm',
);

function replacementsOf(token) {
  if (!/^\d/.test(token)) return Object.hasOwn(OPERATORS, token) ? OPERATORS[token] : [];
  const value = Number(token.replace(/u$/, ''));
  if (/^(0x[\da-f]+|\d+)u?$/.test(token)) {
    const suffix = token.endsWith('u') ? 'u' : '';
    return [value + 1, ...(value > 0 ? [value - 1] : [])].map((other) => other + suffix);
  }
  return [1, -1].map((sign) => `(${(value + sign * NUDGE * (value || 1)).toExponential()})`);
}

/** `isChanged` says which lines, counted from 0, may be. */
export function mutantsOf(code, isChanged) {
  const lines = code.split('\n');
  return [...code.matchAll(TOKEN)].flatMap(({ 0: token, index }) => {
    const before = code.slice(0, index);
    const line = before.split('\n').length - 1;
    if (!isChanged(line)) return [];
    const column = index - before.lastIndexOf('\n') - 1;
    const [left, right] = [lines[line].slice(0, column), lines[line].slice(column + token.length)];
    return replacementsOf(token).map((other) => ({
      label: `${line + 1}: ${left.trimStart()}[${token} → ${other}]${right}`,
      code: before + other + code.slice(index + token.length),
    }));
  });
}
