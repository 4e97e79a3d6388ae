/** Adds the workspace up again once arrays have been taken out. Where each object lives stays as planned. */
import { inputLengths } from '../../interface/index.js';
import type { Func, Program, Statement } from '../nodes.js';
import { Polynomial } from '../polynomial.js';
import type { ObjectType } from '../types.js';
import { usingWorkspace } from '../facts.js';
import { objectBytes } from './sizes.js';
import { NONE, accumulated, either, inTurn, type Usage } from './usage.js';

/** An entry point that took a workspace still takes one, so that its callers need not change. */
const LEAST = Polynomial.of(8);

export function remeasureWorkspace(program: Program): void {
  // What is copied down, and what a recursion takes, is bounded by types, which have not changed.
  const usesWorkspace = usingWorkspace();
  if (program.movesObjects || program.functions.some((one) => one.cycle && usesWorkspace(one)))
    return;
  const usages = new Map<Func, Usage>();
  const ofBlock = (block: readonly Statement[]): Usage => block.map(of).reduce(inTurn, NONE);
  const of = (statement: Statement): Usage => {
    switch (statement.kind) {
      case 'allocate': {
        const bytes = objectBytes(statement.variable.type as ObjectType, statement.capacity, 0);
        return statement.onStack ? NONE : { ...NONE, peak: bytes, kept: bytes };
      }
      case 'if':
        return either(ofBlock(statement.then), ofBlock(statement.otherwise));
      case 'block':
        return ofBlock(statement.body);
      case 'try': {
        const body = ofBlock(statement.body);
        return inTurn({ ...body, kept: body.peak }, ofBlock(statement.handler));
      }
      case 'loop': {
        const pass = ofBlock(statement.body);
        const all = statement.memory === 'accumulate' && statement.trips?.times(pass.kept);
        return all ? accumulated(pass, all) : pass;
      }
      default: {
        const value = 'value' in statement ? statement.value : undefined;
        return (value?.kind === 'call' && usages.get(value.callee)) || NONE;
      }
    }
  };
  for (const func of program.functions) {
    const usage = ofBlock(func.body);
    usages.set(func, func.releases ? { ...NONE, peak: usage.peak } : usage);
  }
  for (const entry of program.entries) {
    const own = inputLengths(entry.parameters).map(({ name }) => name);
    const peak = usages.get(entry.func)?.peak.within(own).whole();
    if (!entry.workspace || !peak?.atMost(entry.workspace)) continue;
    entry.sizedBy = entry.workspace.symbols;
    entry.workspace = peak.constant === 0 ? LEAST : peak;
  }
}
