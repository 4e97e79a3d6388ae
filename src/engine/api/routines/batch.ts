/** What the compiler gives a batch of points to, where a user's loop makes a scalar call for each. */
import { FAMILIES } from '../../family-table.js';
import { type BlockKind, fillInBlocks, LEAST_POINTS } from '../blocks.js';
import { areValid } from '../parameters.js';

/** The routine replaces each point by its result, or by NaN where the scalar call must be made. */
export function batchRoutine(group: string, kind: BlockKind) {
  const family = FAMILIES[group];
  const { blocks } = family;
  return (points: Float64Array, ...parameters: readonly number[]): void => {
    if (blocks !== undefined && points.length >= LEAST_POINTS && areValid(family, parameters)) {
      try {
        fillInBlocks(points, points, () => NaN, kind, blocks, parameters);
        return;
      } catch {
        // The scalar call raises the error, in its turn.
      }
    }
    for (let i = 0; i < points.length; i++) points[i] = NaN;
  };
}
