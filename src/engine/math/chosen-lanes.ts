/** Lets a long iteration run on the few lanes of a block that need it. */
import { type Block, LANES, newBlock } from './block.js';

/** Lanes are taken so many at a time, which fills whole vectors. */
const GROUP = 8;

/** Replaces each of the first `count` values by its result. It must take a zero too. */
export type LaneSolver = (values: Block, count: number) => void;

/** Solves the lanes whose value is above zero. The others must hold zero, and end as anything. */
export function chosenLanes(): (values: Block, solve: LaneSolver) => void {
  const packed = newBlock();
  const origins = new Uint8Array(LANES);
  return (values, solve) => {
    let chosen = 0;
    for (let lane = 0; lane < LANES; lane++) chosen += values[lane] > 0 ? 1 : 0;
    if (chosen === 0) return;
    if (chosen > LANES - GROUP) return solve(values, LANES);
    packed.fill(0);
    // Every lane is written and only a chosen one kept, since a branch could not be predicted.
    for (let lane = 0, next = 0; lane < LANES; lane++) {
      packed[next & (LANES - 1)] = values[lane];
      origins[next & (LANES - 1)] = lane;
      next += values[lane] > 0 ? 1 : 0;
    }
    solve(packed, (chosen + GROUP - 1) & (LANES - GROUP));
    for (let i = 0; i < chosen; i++) values[origins[i] & (LANES - 1)] = packed[i];
  };
}
