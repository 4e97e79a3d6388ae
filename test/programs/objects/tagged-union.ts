// input: 2
// input: -3
type Section = { kind: 'round'; radius: number } | { kind: 'flat'; width: number; depth: number };

function area(section: Section): number {
  switch (section.kind) {
    case 'round':
      return Math.PI * section.radius * section.radius;
    case 'flat':
      return section.width * section.depth;
  }
}

export function main(x: number) {
  const chosen: Section =
    x > 0 ? { kind: 'round', radius: x } : { kind: 'flat', width: -x, depth: 2 };
  const all: Section[] = [chosen, { kind: 'flat', width: x, depth: x }];
  return all.map(area);
}
