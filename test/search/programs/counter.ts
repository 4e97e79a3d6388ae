// args: double
let overloads = 0;
let isLatched = false;

export function main(amps: number) {
  overloads = amps > 31.5 && amps < 32 ? overloads + 1 : 0;
  if (overloads >= 3000) isLatched = true;
  if (isLatched && amps < -5) {
    isLatched = false;
    return 2;
  }
  return 0;
}
