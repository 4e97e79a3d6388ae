// input: series(40, (i) => (i * 7) % 5)
export function main(keys: Float64Array) {
  const order = Array.from(keys.keys()).sort((i, j) => keys[i] - keys[j]);
  const records = Array.from(keys, (key, id) => ({ key, id })).toSorted((a, b) => b.key - a.key);
  return { order, ids: records.map(({ id }) => id) };
}
