function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      current.push(Math.min(replaced, previous[j] + 1, current[j - 1] + 1));
    }
    previous = current;
  }
  return previous[b.length];
}

/** "; did you mean 'X'?" for the candidate nearest to a misspelt word, or nothing if none is near. */
export function suggestion(word: string, candidates: readonly string[]): string {
  const typed = word.toLowerCase();
  let best = '';
  let least = Math.floor(typed.length / 3) + 1;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const isAbbreviated = typed.length >= 3 && known.startsWith(typed);
    const distance = isAbbreviated ? 1 : editDistance(typed, known);
    if (distance < least) {
      best = candidate;
      least = distance;
    }
  }
  return best === '' ? '' : `; did you mean '${best}'?`;
}

/** The end of a message about an unknown key: what is allowed, and the likeliest meaning. */
export function choices(word: string, allowed: readonly string[]): string {
  return `it takes ${allowed.join(', ')}${suggestion(word, allowed)}`;
}
