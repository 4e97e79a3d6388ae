export class Vector {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
}

export const UNIT = new Vector(0.6, 0.8);

export const dot = (a: Vector, b: Vector) => a.x * b.x + a.y * b.y;

export default function (vector: Vector) {
  return Math.sqrt(dot(vector, vector));
}
