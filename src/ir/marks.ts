type Rule = () => void;

/** The least set that some rules ask for. A rule runs again only when a thing that it found unmarked has been marked. */
export class Marks {
  private readonly marked = new Set<object>();
  private readonly waiting = new Map<object, Rule[]>();
  private readonly due = new Set<Rule>();
  private running: Rule | undefined;

  has(thing: object): boolean {
    if (this.marked.has(thing)) return true;
    if (this.running === undefined) return false;
    const rules = this.waiting.get(thing);
    if (rules === undefined) this.waiting.set(thing, [this.running]);
    else if (rules.at(-1) !== this.running) rules.push(this.running);
    return false;
  }

  add(thing: object): void {
    if (this.marked.has(thing)) return;
    this.marked.add(thing);
    this.waiting.get(thing)?.forEach((rule) => this.due.add(rule));
  }

  settle(rules: readonly Rule[]): void {
    for (const rule of rules) this.due.add(rule);
    for (this.running of this.due) {
      this.due.delete(this.running);
      this.running();
    }
    this.running = undefined;
  }
}
