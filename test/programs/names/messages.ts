// input: 0
// input: 1
// input: 2
// input: 3
// input: 4
export function main(k: number) {
  if (k === 1) throw new Error('100% of %s and %n */ /* "quoted" \'too\'');
  if (k === 2) throw new Error('back\\slash, new\nline, tab\t, ??/ and `${ticks}`');
  if (k === 3) throw new RangeError(`σ = ${k} °C is > 2 {{limit}} 😀`);
  if (k === 4) throw new Error('</script>\u2028\x7fa');
  return k;
}
