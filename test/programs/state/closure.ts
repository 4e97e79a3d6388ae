// input: 3
// input: 1
function xorshift(seed: number) {
  return () => {
    seed ^= seed << 13;
    seed ^= seed >>> 17;
    seed ^= seed << 5;
    return seed >>> 0;
  };
}

const next = xorshift(2463534242);
const WARM = next();

export function main(n: number) {
  let last = WARM;
  for (let i = 0; i < n; i++) last = next();
  return last;
}
