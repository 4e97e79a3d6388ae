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
    // A bit for each lane.
    let mask = 0;
    for (let lane = 0; lane < LANES; lane++) {
      const flag = values[lane] > 0 ? 1 : 0;
      chosen = (chosen + flag) | 0;
      mask |= flag << lane;
    }
    if (chosen === 0) return;
    if (chosen > LANES - GROUP) return solve(values, LANES);
    const count = (chosen + GROUP - 1) & (LANES - GROUP);
    for (let i = 0; i < count; i++) {
      // Once the bits run out, the last lane fills the group.
      const lane = (31 - Math.clz32(mask & -mask)) & (LANES - 1);
      mask &= mask - 1;
      origins[i] = lane;
      packed[i] = values[lane];
    }
    solve(packed, count);
    for (let i = 0; i < count; i++) values[origins[i] & (LANES - 1)] = packed[i];
  };
}
