/** The seeded decisions behind one random program. */
export class Choices {
  #state;
  #emphasis = new Map();

  constructor(seed) {
    this.#state = Math.imul(seed, 0x2c1b3c6d);
  }

  /** In [0, 1): a Weyl sequence through MurmurHash3's finaliser. */
  fraction() {
    let bits = (this.#state = (this.#state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  between(least, most) {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  chance(probability) {
    return this.fraction() < probability;
  }

  pick(items) {
    return items[this.between(0, items.length - 1)];
  }

  word(words) {
    return this.pick(words.split(' '));
  }

  several(least, most, make) {
    return Array.from({ length: this.between(least, most) }, make);
  }

  /**
   * One of `[weight, rule]`. Each program favours some rules and all but drops others, because a
   * fault often needs many uses of a few features.
   */
  rule(rules) {
    const weights = rules.map(([weight, rule]) => {
      if (!this.#emphasis.has(rule)) this.#emphasis.set(rule, this.pick([0.02, 1, 1, 4]));
      return weight * this.#emphasis.get(rule);
    });
    let left = this.fraction() * weights.reduce((sum, weight) => sum + weight);
    return rules[weights.findIndex((weight) => (left -= weight) <= 0)][1];
  }
}
