// args: double
class Latch {
  private count = 0;

  constructor(
    private readonly limit: number,
    private readonly needed: number,
  ) {}

  step(level: number) {
    this.count = level > this.limit ? this.count + 1 : 0;
    return this.count >= this.needed;
  }
}

const latches = [new Latch(0.5, 3), new Latch(900, 2000)];

export function main(level: number) {
  let tripped = 0;
  for (const latch of latches) if (latch.step(level)) tripped++;
  return tripped > 1;
}
