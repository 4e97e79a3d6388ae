// input: [3, 1, 4, 1, 5, 9, 2]
// input: []
export function main(xs: number[]) {
  const stack: number[] = [];
  let deepest = 0;
  for (const x of xs) {
    while (stack.length > 0 && stack[stack.length - 1] < x) stack.pop();
    deepest = Math.max(deepest, stack.push(x));
  }
  return { top: stack.pop(), stack, deepest };
}
