import { typed, TYPES } from './tree.js';

/** What the code at one place may use. */
export class Scope {
  /** `{ name, type, isConstant?, isModule?, indexes? }`; a function has `takes` and `gives`. */
  variables = [];
  /** The ways to leave from here, as statements. */
  jumps = [];
  /** The type of the enclosing function's result. */
  returns;
  /** The list that is being filled, and the count for a long loop, where there are any. */
  collecting;
  passes;
  isInClass = false;
  /** How many more levels of expressions, and of statements, may nest. */
  depth = 3;
  nesting = 3;

  constructor(choices, grammar) {
    this.choices = choices;
    this.grammar = grammar;
    let count = 0;
    this.fresh = (stem) => `${stem}${++count}`;
  }

  with(changes) {
    return Object.assign(Object.create(Scope.prototype), this, changes);
  }

  /** The scope of a block, which may declare names of its own. */
  inner(...variables) {
    return this.with({ variables: [...this.variables, ...variables], nesting: this.nesting - 1 });
  }

  /** Later declarations are likelier, so that what is made gets used. */
  find(test) {
    const found = this.variables.filter(test);
    return this.choices.pick(this.choices.chance(0.4) ? found.slice(-2) : found);
  }

  name(type) {
    return this.find((variable) => variable.type === type)?.name;
  }

  /** Applies rules until one is possible here: a rule gives `undefined` where it is not. */
  apply(rules) {
    for (;;) {
      const node = this.choices.rule(rules)(this, this.choices);
      if (node !== undefined) return node;
    }
  }

  make(type) {
    const { leaves, branches } = this.grammar[type];
    const isLeaf =
      this.depth <= 0 || this.choices.chance(TYPES[type].annotation === 'number' ? 0.25 : 0.45);
    const below = this.with({ depth: this.depth - 1 });
    return typed(type, below.apply(isLeaf ? leaves : branches));
  }
}
