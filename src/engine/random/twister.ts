/** MT19937 (Matsumoto and Nishimura), with its seeding of 2002: the one global stream. */

const WORDS = 624;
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
  unread = WORDS;
}

/** How many words `peekWord` can see. */
export const wordsInView = (): number => unread;

/** The word that follows `skipped` others in the stream, as an unsigned integer. */
export function peekWord(skipped: number): number {
  let word = state[WORDS - unread + skipped];
  word ^= word >>> 11;
  word ^= (word << 7) & 0x9d2c5680;
  word ^= (word << 15) & 0xefc60000;
  return (word ^ (word >>> 18)) >>> 0;
}

export function skipWords(count: number): void {
  unread = (unread - count) | 0;
}

/** The next 32 bits of the stream, as an unsigned integer. */
export function nextWord(): number {
  if (unread === 0) refill();
  const word = peekWord(0);
  skipWords(1);
  return word;
}
