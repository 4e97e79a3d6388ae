/** Kernels that libstatcoder promises its callers, and that the engine itself has no use for. */

/** v exp(step) for a small step, with one rounding. */
export function lastMove(v: number, step: number): number {
  return (
    v + v * (step * (1 + step * (1 / 2 + step * (1 / 6 + step * (1 / 24 + step * (1 / 120))))))
  );
}
