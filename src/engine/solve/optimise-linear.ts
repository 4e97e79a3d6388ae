export type Vector = readonly number[];
export type Matrix = readonly Vector[];

/**
 * Factors the symmetric matrix `entry(i, j)` of the given order as L·D·Lᵀ, with D on the diagonal
 * of `factor` and L below it. False unless the matrix is finite and positive definite.
 */
export function factorise(
  factor: Float64Array,
  order: number,
  entry: (row: number, column: number) => number,
): boolean {
  for (let i = 0; i < order; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = entry(i, j);
      for (let k = 0; k < j; k++) {
        rest -= factor[i * order + k] * factor[k * order + k] * factor[j * order + k];
      }
      if (j === i && !(rest > 0 && rest < Infinity)) return false;
      factor[i * order + j] = j === i ? rest : rest / factor[j * order + j];
    }
  }
  return true;
}

/** Overwrites the right-hand side `x` with the solution, given the result of `factorise`. */
export function solveFactored(factor: Float64Array, x: Float64Array): void {
  const order = x.length;
  for (let i = 0; i < order; i++) {
    for (let k = 0; k < i; k++) x[i] -= factor[i * order + k] * x[k];
  }
  for (let i = order - 1; i >= 0; i--) {
    x[i] /= factor[i * order + i];
    for (let k = i + 1; k < order; k++) x[i] -= factor[k * order + i] * x[k];
  }
}
