// args: double[<=6]
// input: [3, -1, 4, 5]
// input: [-1, -2, -3]
// input: [2, 7]
export function main(samples: number[]) {
  let calls = 0;
  const dropping = (v: number, i: number, list: number[]) => {
    calls++;
    if (v < 0) list.splice(i, 1);
    return v > 3;
  };
  const kept = samples.slice();
  kept.forEach(dropping);
  const fresh = () => samples.slice();
  return {
    kept,
    filtered: fresh().filter(dropping),
    some: fresh().some(dropping),
    every: fresh().every((v, i, list) => !dropping(v, i, list)),
    mapped: fresh()
      .map(dropping)
      .filter(() => true),
    flattened: fresh().flatMap((v, i, list) => (dropping(v, i, list) ? [v, v] : [v, 0])),
    found: fresh().findIndex((v, i, list) => v === undefined || dropping(v, i, list)),
    last: fresh().findLast((v, _, list) => (list.pop(), list.pop(), v === undefined)),
    total: fresh().reduce((sum, v, _, list) => sum + v + (list.pop() ?? 0)),
    backwards: fresh().reduceRight((sum, v, _, list) => ((list.length = 0), sum + v), 1),
    calls,
  };
}
