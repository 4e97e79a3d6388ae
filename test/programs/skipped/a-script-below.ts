// input: 3
const TABLE = [1, 2, 3];

export function main(x: number) {
  let total = 0;
  for (const weight of TABLE) total += weight * x;
  return total + TABLE[0];
}

if (Date.now() < 0) console.log(TABLE, main(2));
for (const key of new Set([1])) main(key);
