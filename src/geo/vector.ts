export type Vector = [x: number, y: number, z: number];

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function subtract(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

/** `a × weightA + b × weightB`. */
export function combine(a: Vector, weightA: number, b: Vector, weightB: number): Vector {
  return [a[0] * weightA + b[0] * weightB, a[1] * weightA + b[1] * weightB, a[2] * weightA + b[2] * weightB];
}

export function magnitude(a: Vector): number {
  return Math.sqrt(dot(a, a));
}

export function normalize(a: Vector): Vector {
  const length = magnitude(a);
  return [a[0] / length, a[1] / length, a[2] / length];
}

/** In radians. */
export function angleBetween(a: Vector, b: Vector): number {
  return Math.atan2(magnitude(cross(a, b)), dot(a, b));
}
