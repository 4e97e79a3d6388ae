/** Cleans up a function after calls were inlined into it or its structs were split. */
import { acting } from '../facts.js';
import type { Func, Program } from '../nodes.js';
import { openCells } from '../scalars/cells.js';
import { splitLocals } from '../scalars/locals.js';
import { Splittable } from '../scalars/parts.js';
import { simplifyChoices } from './choices.js';
import { propagateCopies } from './copies.js';
import { Repeats } from './repeats.js';
import { dropUnread, forwardTemporaries } from './temporaries.js';

export class Cleaner {
  readonly acts = acting();
  readonly splittable: Splittable;
  private readonly repeats = new Repeats(this.acts);

  constructor(program: Program) {
    this.splittable = new Splittable(program);
  }

  clean(func: Func): void {
    // Each round takes one layer off the structs that are nested.
    do propagateCopies(func);
    while (splitLocals(func, this.splittable));
    if (openCells(func)) propagateCopies(func);
    if (this.repeats.dropIn(func)) propagateCopies(func);
    dropUnread(func, this.acts);
    forwardTemporaries(func, this.acts);
    if (!simplifyChoices(func, this.acts)) return;
    propagateCopies(func);
    forwardTemporaries(func, this.acts);
  }
}
