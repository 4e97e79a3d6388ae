// args: double, "cubic"
// input: 1.5, 'cubic'
export function main(x: number, law: 'linear' | 'square' | 'cubic') {
  let y = x;
  switch (law) {
    case 'cubic':
      y *= x;
    // falls through
    case 'square':
      y *= x;
      break;
    case 'linear':
      y = -y;
  }
  return y;
}
