// args: double
// input: 2
const UNIT = 'kN';
const byText = new RegExp(`^\\d+ ?${UNIT}$`, 'i');

export function main(k: number) {
  const found = [byText.test('12 KN'), byText.test('12 N'), /^a(b+)/.exec('abb')?.[1] === 'bb'];
  const kinds = [
    typeof RegExp === typeof FinalizationRegistry,
    byText instanceof RegExp,
    RegExp('b').test('abc'),
  ];
  return [...found, ...kinds].map((holds) => (holds ? k : -k));
}
