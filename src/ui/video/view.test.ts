import { expect, it } from 'vitest';
import { pannedBy, viewOf, WHOLE_PICTURE, zoomedBy } from './view';

const PANEL = { width: 800, height: 600 };
const whole = viewOf(PANEL, 2, WHOLE_PICTURE);

it('fits the picture in the middle of the panel', () => {
  expect(whole.picture).toEqual({ left: 0, top: 100, width: 800, height: 400 });
});

it('keeps the place under the pointer still while zooming', () => {
  expect(viewOf(PANEL, 2, zoomedBy(whole, 4, 200, 250)).toScreen(0.25, 0.375)).toEqual([200, 250]);
});

it('stops panning at the edge of the picture', () => {
  const zoomed = viewOf(PANEL, 2, zoomedBy(whole, 4));
  expect(viewOf(PANEL, 2, pannedBy(zoomed, 9000, 9000)).picture).toMatchObject({ left: 0, top: 0 });
});
