// input: { id: 1, at: { x: 2, y: 3 }, mass: 4 }
export function main(body: { id: number; at: { x: number; y: number }; mass: number }) {
  const {
    at: { x, y: height },
    ...others
  } = body;
  let { id, mass } = others;
  ({ id: mass, mass: id } = { id, mass });
  others.id = 50;
  return { x, height, id, mass, others };
}
