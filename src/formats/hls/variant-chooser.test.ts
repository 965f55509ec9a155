import { expect, test } from 'vitest';
import { VariantChooser } from './variant-chooser';

const [low, middle, high] = [1e6, 2e6, 4e6].map((bandwidth) => ({ url: `${bandwidth}`, bandwidth }));

function chooserOnLink(bitsPerSecond) {
  const chooser = new VariantChooser([low, middle, high]);
  for (let segment = 0; segment < 20; segment++)
    chooser.measure(high, 2, (2 * high.bandwidth) / bitsPerSecond);
  return chooser;
}

test('the best variant is tried first', () => {
  expect(new VariantChooser([low, middle, high]).choose()).toBe(high);
});

test('a slow link gets the best that fits, or else the lowest', () => {
  expect([3e6, 1e5].map((link) => chooserOnLink(link).choose(high))).toEqual([middle, low]);
});

test('a link that barely carries the next variant does not swing between the two', () => {
  expect([middle, high].map((current) => chooserOnLink(5e6).choose(current))).toEqual([middle, high]);
});

test('the user’s choice holds on a slow link, but not while its server fails', () => {
  const chooser = Object.assign(chooserOnLink(1e5), { pinned: 2 });
  expect(chooser.choose(low)).toBe(high);
  chooser.penalise(high);
  expect(chooser.choose(high)).toBe(low);
});
