// input: [3, 1, 3, 2, 1]
export function main(xs: number[]) {
  const groups: { key: number; members: number[] }[] = [];
  xs.forEach((key, i) => {
    const group = groups.find((known) => known.key === key);
    if (group) group.members.push(i);
    else groups.push({ key, members: [i] });
  });
  return groups;
}
