// input: 0, 5
// input: 1, 7
// input: 0, 6
class Welford {
  count = 0;
  mean = 0;
  private squares = 0;

  add(x: number) {
    const delta = x - this.mean;
    this.mean += delta / ++this.count;
    this.squares += delta * (x - this.mean);
  }

  get variance() {
    return this.squares / (this.count - 1);
  }
}

const channels = [new Welford(), new Welford()];

export function main(channel: number, x: number) {
  channels[channel].add(x);
  return channels.map(({ mean, variance }) => ({ mean, variance }));
}
