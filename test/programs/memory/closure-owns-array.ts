// input: series(6, (i) => i * i)
function delay(length: number) {
  const line = new Float64Array(length);
  let at = 0;
  return (x: number) => {
    const out = line[at];
    line[at] = x;
    at = (at + 1) % length;
    return out;
  };
}

export function main(xs: Float64Array) {
  const [short, long] = [delay(1), delay(3)];
  return xs.map((x) => short(x) - long(x));
}
