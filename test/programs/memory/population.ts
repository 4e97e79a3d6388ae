// input: 50
export function main(generations: number) {
  let herd = [1, 2, 3, 4].map((id) => ({ genes: [id, -id], age: 0 }));
  for (let g = 0; g < generations; g++) {
    herd = herd.map((member, i) =>
      (g + i) % 3 === 0
        ? { genes: member.genes.map((gene, j) => (gene + herd[(i + 1) % 4].genes[j]) / 2), age: 0 }
        : member,
    );
    for (const member of herd) member.age++;
  }
  return herd;
}
