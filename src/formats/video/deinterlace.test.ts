import { expect, it } from 'vitest';
import { deinterlace } from './deinterlace';

it('rebuilds the bottom field where it disagrees, and keeps it where it agrees', () => {
  // The left column moved between the fields; the right one is a still gradient.
  const plane = Uint8Array.from([100, 10, 200, 24, 110, 30, 200, 33]);
  deinterlace(plane, [{ offset: 0, stride: 2 }]);
  expect([...plane]).toEqual([100, 10, 105, 24, 110, 30, 110, 33]);
});

it('does not mix one plane into another', () => {
  const planes = Uint8Array.from([50, 50, 200, 200]);
  deinterlace(planes, [
    { offset: 0, stride: 1 },
    { offset: 2, stride: 1 },
  ]);
  expect([...planes]).toEqual([50, 50, 200, 200]);
});
