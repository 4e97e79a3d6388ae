// input: 4
export function main(x: number) {
  const tank = {
    level: x,
    get half() {
      return this.level / 2;
    },
    fill(...amounts: number[]) {
      amounts.forEach((amount) => (this.level += amount));
      return this;
    },
  };
  return tank.fill(1, x).fill(tank.half).level;
}
