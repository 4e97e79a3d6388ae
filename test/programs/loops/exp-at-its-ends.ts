// input: -708
// input: -745
// input: 709
// input: 0
// input: 1e300
// input: NaN

/** With vectors exp reads the sign of x, and on the host that of its power of two. */
export function main(centre: number) {
  return new Float64Array(512).map((_, i) => Math.exp(centre + (i - 256) / 16));
}
