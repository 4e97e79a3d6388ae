/** MT19937 (Matsumoto and Nishimura), with its seeding of 2002: the one global stream. */

export const WORDS = 624;
const LAG = 397;
const DEFAULT_SEED = 5489;

const state = new Int32Array(WORDS);
/** Both start at zero, as the state does, so that a fresh stream needs no initial data. */
let unread = 0;
let isSeeded = false;

/** Restarts the stream from a 32-bit seed. Zero means 5489, as does a fresh start. */
export function seedTwister(seed: number): void {
  let word = seed === 0 ? DEFAULT_SEED : seed | 0;
  for (let i = 0; i < WORDS; i++) {
    state[i] = word;
    word = (Math.imul(1812433253, word ^ (word >>> 30)) + i + 1) | 0;
  }
  unread = 0;
  isSeeded = true;
}

function twist(word: number, next: number, lagged: number): number {
  const joined = (word & 0x80000000) | (next & 0x7fffffff);
  return lagged ^ (joined >>> 1) ^ (-(next & 1) & 0x9908b0df);
}

/** Three stretches in place of indices that wrap, so that the loops vectorise. */
function refill(): void {
  if (!isSeeded) seedTwister(DEFAULT_SEED);
  for (let i = 0; i < WORDS - LAG; i++) state[i] = twist(state[i], state[i + 1], state[i + LAG]);
  for (let i = WORDS - LAG; i < WORDS - 1; i++) {
    state[i] = twist(state[i], state[i + 1], state[i + LAG - WORDS]);
  }
  state[WORDS - 1] = twist(state[WORDS - 1], state[0], state[LAG - 1]);
}

/**
 * Where the stream's next word is among the WORDS of the state. At WORDS they are used up. The test
 * never fails: it shows the compiler that each place is a small integer, and needs no check.
 */
export const nextPlace = (): number => (unread >= 0 && unread < WORDS ? WORDS - unread : WORDS);

/** The word at a place, as an unsigned integer. The stream does not move. */
export function wordAt(place: number): number {
  let word = state[place];
  word ^= word >>> 11;
  word ^= (word << 7) & 0x9d2c5680;
  word ^= (word << 15) & 0xefc60000;
  return (word ^ (word >>> 18)) >>> 0;
}

export function moveTo(place: number): void {
  unread = WORDS - place;
}

/** The next 32 bits of the stream, as an unsigned integer. */
export function nextWord(): number {
  let place = nextPlace();
  if (place >= WORDS) {
    refill();
    place = 0;
  }
  moveTo(place + 1);
  return wordAt(place);
}

/** The words in a view: as many as generated C keeps on the stack. */
export const VIEW = 64;

const startOfView = (): number => Math.min(nextPlace(), WORDS - VIEW);

/**
 * Fills a view with words, in a loop that vectorises, and gives the index of the stream's next one.
 * That is 0 until the state is nearly used up. The stream does not move.
 */
export function viewWords(view: Uint32Array): number {
  const start = startOfView();
  for (let i = 0; i < VIEW; i++) view[i] = wordAt(start + i);
  return Math.max(nextPlace() - (WORDS - VIEW), 0);
}

/** Moves the stream to an index of the view that was just taken. */
export function leaveView(index: number): void {
  moveTo(startOfView() + Math.min(index, VIEW));
}
