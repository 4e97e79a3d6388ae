// input: [0, 1, 2, 0, 3, 0]
// input: [2, 2, 5]
export function main(codes: number[]) {
  let total = 0;
  scan: for (const code of codes) {
    switch (code) {
      case 0:
        continue;
      case 1:
        if (total === 0) break;
        total += 7;
        break;
      case 3:
        break scan;
      default:
        total *= 2;
    }
    total++;
  }
  return total;
}
