// input: true, false
// input: false, true
// input: true, true
// input: false, false
export function main(p: boolean, q: boolean) {
  let trace = 0;
  const note = (digit: number, value: boolean) => {
    trace = trace * 10 + digit;
    return value;
  };
  const first = (note(1, p) && note(2, q)) || note(3, !p);
  const second = note(4, p) ? note(5, q) : note(6, q) || note(7, p);
  return { first, second, trace, differ: p !== q, count: +p + Number(q) };
}
