// input: 4
export function main(x: number) {
  const offset = x / 2;
  return outer(x) + later(x);

  function outer(y: number) {
    return inner() * 2;
    function inner() {
      return y + offset;
    }
  }
}

function later(x: number) {
  return (function (y) {
    return y - x * x;
  })(1);
}
