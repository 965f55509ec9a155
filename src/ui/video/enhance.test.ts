import { expect, it } from 'vitest';
import { AS_RECORDED, enhance } from './enhance';

function enhanced(greys, changes, width = greys.length) {
  const data = Uint8ClampedArray.from(greys.flatMap((grey) => [grey, grey, grey, 255]));
  enhance({ data, width }, { ...AS_RECORDED, ...changes });
  return [...data].filter((_, at) => at % 4 === 0);
}

it.each([
  [{}, [0, 64, 200, 255]],
  [{ invert: true }, [255, 191, 55, 0]],
  [{ brightness: 0.4 }, [51, 115, 251, 255]],
  [{ contrast: 3 }, [0, 0, 255, 255]],
  [{ gamma: 2 }, [0, 128, 226, 255]],
])('applies %o', (changes, tones) => {
  expect(enhanced([0, 64, 200, 255], changes)).toEqual(tones);
});

it('stretches the levels, whatever a few burnt-in symbols hold', () => {
  const haze = [0, 255, ...Array(40).fill([100, 110, 150]).flat()];
  expect(enhanced(haze, { autoLevels: true }).slice(2, 5)).toEqual([0, 51, 255]);
});

it('leaves a picture of one tone as mid-grey', () => {
  expect(enhanced([90, 90], { autoLevels: true })).toEqual([128, 128]);
});

it('sharpens both sides of an edge and nothing else', () => {
  const row = [100, 100, 100, 140, 140, 140];
  expect(enhanced([...row, ...row, ...row], { sharpen: 0.5 }, 6).slice(6, 12)).toEqual([
    100, 100, 70, 170, 140, 140,
  ]);
});
