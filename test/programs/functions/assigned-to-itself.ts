// input: 2
/* eslint-disable no-self-assign -- C must not be left with an unused parameter */
export function main(x: number) {
  let point = { x };
  const refresh = () => {
    point = point;
  };
  refresh();
  point.x = point.x;
  return point;
}
