import { expect, test } from 'vitest';
import { dwell, gmtiBytes, hrr, indexGmti, packet } from '../../../synthetic/gmti';
import { viewOf } from '../../formats/bytes';
import { viewSegment } from '../../formats/gmti/segment-view';
import { hrrImage } from './hrr-image';
import { hrrOfReport } from './hrr-of-report';

function imageOf(fields, records) {
  const body = viewOf(packet([hrr(fields, records)]).subarray(37));
  return hrrImage(viewSegment({ type: 3, body, header: { P1: '41' } }));
}

const levels = (...values) => values.map((value) => ({ 'H32.1': value }));
const sparse = (range, doppler, level) => ({ 'H32.1': level, 'H32.3': range, 'H32.4': doppler });

test('a profile is one row, from near to far', () => {
  expect(imageOf({}, levels(6, 0, 12))).toMatchObject({
    height: 1,
    levels: Float32Array.of(-6, 0, -12),
    floor: -12,
  });
});

test('a chip’s records run through the Doppler bins of each range in turn', () => {
  const image = imageOf({ H23: 2, H8: 2 }, levels(1, 2, 3, 4, 5, 6));
  expect(image).toMatchObject({ width: 3, height: 2, levels: Float32Array.of(-1, -3, -5, -2, -4, -6) });
});

test('a sparse chip places its scatterers by their indexes', () => {
  const image = imageOf({ H23: 3, H8: 2 }, [sparse(1, 1, 3), sparse(0, 0, 0)]);
  expect(image.levels).toEqual(Float32Array.of(0, -Infinity, -Infinity, -3));
});

test('a huge map is reduced, and keeps its strongest returns', () => {
  const image = imageOf({ H23: 3 }, [sparse(65_535, 65_535, 1), sparse(65_534, 65_534, 9)]);
  expect([image.width, image.height, image.levels.at(-1)]).toEqual([512, 512, -1]);
});

test('there is no picture of scatterers whose compression is undefined', () => {
  expect(imageOf({ H16: 1 }, levels(1, 2))).toBeNull();
});

test('a report finds its own HRR, though dwell indexes repeat', async () => {
  const chip = (H5) => hrr({ H5 }, levels(0));
  const file = await indexGmti(gmtiBytes([dwell(0), chip(0), dwell(100_000), chip(1), chip(0)]));
  expect([0, 1].map((row) => hrrOfReport({ file, row }, 0))).toEqual([0, 2]);
  expect(hrrOfReport({ file, row: 0 }, 1)).toBe(-1);
});
