// input: 2
/** Gives 100% of "x", as in a/*b; is it so??/
 * The path is C:\new\
 * @param x température in °C
 */
export function main(x: number) {
  // This */ closes nothing, /* this opens nothing, and the line ends in a backslash \
  const y = x * 2;
  // A trigraph ??/
  const z = y + 1;
  return z; /* %s %n */
}
