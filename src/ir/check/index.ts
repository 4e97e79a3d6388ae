/** What must hold of the IR wherever it passes from one stage to the next. */
import type { Func, Program } from '../nodes.js';
import { checkStructure } from './structure.js';
import { checkTypes } from './typing.js';

/** A fault of the compiler's own, never of the program that it was given. */
export class BrokenIrError extends Error {
  override readonly name = 'BrokenIrError';
}

/** `structure` is one walk, and is always affordable. `full` adds the type of every expression. */
export type Scrutiny = 'structure' | 'full';

/** `stage` names what last changed the program. */
export function checkProgram(program: Program, stage: string, scrutiny: Scrutiny): void {
  const fail = (func: Func | undefined, fault: string): never => {
    const place = func ? `${func.name} (${func.origin.file}:${func.origin.line})` : 'the program';
    throw new BrokenIrError(`after ${stage}, ${place} ${fault}`);
  };
  checkStructure(program, fail);
  if (scrutiny === 'full') checkTypes(program, fail);
}
