/** A well-mixed number from 0 up to 1 that depends only on the two integers. */
export function hash(a: number, b: number): number {
  let bits = Math.imul(a, 0x27d4eb2d) ^ Math.imul(b + 0x9e3779b9, 0x165667b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** Like `Math.random`, but the same on every run. */
export function seededRandom(seed: number): () => number {
  let count = 0;
  return () => hash(seed, count++);
}
