// args: int32
const CODE = [4711, 815, 90210, 31337];
let stage = 0;
let isOpen = false;

export function main(key: number) {
  if (isOpen && key === -77) return 2;
  stage = key === CODE[stage] ? stage + 1 : 0;
  if (stage < CODE.length) return 0;
  stage = 0;
  isOpen = true;
  return 1;
}
