// input: 0
// input: 1
// input: 2
// input: 3
// input: 4
// input: 5
function attempt(way: number, log: number[]): number {
  passes: for (let i = 0; i < 3; i++) {
    try {
      try {
        if (way === 1) continue;
        if (way === 2) break passes;
        if (way === 3) return i + 10;
        if (way >= 4) throw new RangeError(`way ${way.toFixed(2)}`);
      } finally {
        log.push(i);
      }
    } catch (error) {
      if (way === 5) throw error;
      log.push(-1);
    } finally {
      log.push(100);
    }
  }
  return -1;
}

export function main(way: number) {
  const log: number[] = [];
  return { result: attempt(way, log), log };
}
