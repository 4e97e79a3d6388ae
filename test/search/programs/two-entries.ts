let mode = 0;
let credit = 0;

export function command(word: number) {
  if (mode === 0 && word === 0x5a5a) mode = 1;
  else if (mode === 1 && word > 9000 && word < 9010) credit += 3;
  else if (word === -1234) mode = 0;
}

export function read(scale: number) {
  return credit >= 4500 && mode === 0 ? credit * scale : -1;
}
