import { UNDEFINED, type Constant } from '../../ir/index.js';

/** Fields that are evaluated when first read, so that naming one family loads no other's source. */
export class LazyFields extends Map<string, Constant> {
  constructor(private readonly pending: Map<string, () => Constant>) {
    super([...pending.keys()].map((name) => [name, UNDEFINED]));
  }

  override get(name: string): Constant | undefined {
    const compute = this.pending.get(name);
    if (compute) this.set(name, compute());
    this.pending.delete(name);
    return super.get(name);
  }

  override values(): MapIterator<Constant> {
    this.evaluateAll();
    return super.values();
  }

  override [Symbol.iterator](): MapIterator<[string, Constant]> {
    this.evaluateAll();
    return super[Symbol.iterator]();
  }

  private evaluateAll(): void {
    for (const name of [...this.pending.keys()]) this.get(name);
  }
}
