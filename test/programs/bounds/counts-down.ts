// input: [3, 1, 2]
// input: []
export function main(xs: number[]) {
  const [backwards, again, forwards]: number[][] = [[], [], []];
  for (let i = xs.length; i--;) backwards.push(xs[i]);
  let left = xs.length;
  while (left) again.push(xs[--left]);
  for (let i = 0; i !== xs.length; i++) forwards.push(xs[i]);
  return { backwards, again, forwards };
}
