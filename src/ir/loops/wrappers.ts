/** Writes out, in a long loop, the user's small functions around calls that the other passes can improve. */
import type { Cleaner } from '../clean/index.js';
import { inlineIn } from '../inline/index.js';
import type { Call, Func, Statement } from '../nodes.js';
import { sizeOfBlock } from '../size.js';
import { eachExpression, rewriteBlocks, someStatement } from '../walk.js';
import { mayBeLong } from './ahead.js';
import { countedAt } from './shapes.js';

/** A few lines, of which a second copy costs little. */
const LARGEST = 60;

export class Wrappers {
  private readonly known = new Map<Func, number>();

  constructor(
    private readonly cleaner: Cleaner,
    private readonly gains: (call: Call) => boolean,
  ) {}

  /** Says whether it changed the function. */
  run(func: Func): boolean {
    const policy = { wants: (_: Func, callee: Func) => this.sizeOf(callee) > 0 };
    let hasChanged = false;
    const visit = (block: Statement[]): Statement[] => {
      block.forEach((statement, i) => {
        rewriteBlocks(statement, visit);
        const counted = countedAt(block, i);
        if (!counted || !mayBeLong(counted)) return;
        // One such function may call another.
        for (;;) {
          const body = inlineIn(func, counted.loop.body, policy, this.cleaner);
          if (!body) return;
          counted.loop.body = body;
          hasChanged = true;
        }
      });
      return block;
    };
    if (!func.cycle) visit(func.body);
    if (hasChanged) this.cleaner.clean(func);
    return hasChanged;
  }

  /** With the others that it would bring along; 0 if it is to stay a call. */
  private sizeOf(func: Func): number {
    const { origin, cycle, result, body } = func;
    if (origin.library || cycle || result.type.kind !== 'number') return 0;
    const known = this.known.get(func);
    if (known !== undefined) return known;
    let [size, wraps] = [sizeOfBlock(body), false];
    if (
      size <= LARGEST &&
      !someStatement(body, ({ kind }) => ['loop', 'allocate', 'try'].includes(kind))
    )
      eachExpression(body, (node) => {
        if (node.kind !== 'call') return;
        const inner = this.sizeOf(node.callee);
        size += inner;
        wraps ||= inner > 0 || this.gains(node);
      });
    const answer = wraps && size <= LARGEST ? size : 0;
    this.known.set(func, answer);
    return answer;
  }
}
