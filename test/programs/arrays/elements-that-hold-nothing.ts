// args: int32
// input: 0
// input: 2
// input: 5
// input: 1

// Each array's elements are all alike, or are never read, so only its length is left to keep.
const WORDS = ['on', 'on', 'on'];
const GAPS = [undefined, undefined];
const PAIR = [null, null];
const EMPTY = [{}, {}, {}, {}];
const UNREAD = [{ x: 1 }, { x: 2 }, { x: 3 }, { x: 4 }, { x: 5 }];
const ROWS = [['a'], ['a', 'a'], ['a', 'a', 'a']];
const step = (x: number): number => x + 1;
const STEPS = [step, step, step];
const log = ['tick', 'tick', 'tick', 'tick', 'tick', 'tick'];

function origins(level: number): { x: number; y: number }[] {
  if (level > 0) return [level].map(() => origins(level - 1))[0];
  return [
    { x: level, y: level },
    { x: level, y: level },
  ];
}

function countOf<T>(items: readonly T[], most: number): number {
  let count = 0;
  for (let i = 0; i < items.length; i++) if (count < most) count++;
  return count;
}

export function main(n: number) {
  if (n > 1) log.pop();
  else if (log.length < 8) log.push('tick');
  return {
    whole: [WORDS, WORDS.slice(n)],
    gaps: GAPS,
    pair: PAIR,
    origins: origins(1),
    counts: [countOf(WORDS, n), countOf(GAPS, n), countOf(EMPTY, n), countOf(UNREAD, n)],
    rows: [ROWS[n % 3].length, ROWS.flat().length],
    picked: [WORDS.at(n) === undefined, PAIR.at(-n) === null],
    stepped: STEPS.reduce((x, next) => next(x), n),
    log: [...log],
  };
}
