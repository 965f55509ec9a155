import { expect, test } from 'vitest';
import { groundPoint } from '../../../synthetic/camera';
import { dwell, gmtiBytes, indexGmti, mission, report } from '../../../synthetic/gmti';
import { makeRecording } from '../../../synthetic/recording';
import { bytesSource } from '../../formats/source/open-source';
import { indexSource } from '../ingest/index-source';
import { geometryAt } from '../state';
import { Dots } from './dots';
import { dotsInPicture } from './dots-in-picture';
import { DwellIndex } from './dwell-index';

/** Each point of the picture is reported by a dwell of its own. */
async function look(points, { origin = [-105.02, 39.74], most = 100, lookBack } = {}) {
  const { bytes, frames } = await makeRecording({ video: 'none', frames: 2, origin });
  const geometry = geometryAt(await indexSource(bytesSource('flight.ts', bytes)), 0);
  const dwells = points.map(([u, v], i) => dwell(i, [report(groundPoint(frames[0].pose, u, v, 1600))]));
  const dots = new Dots(new DwellIndex([await indexGmti(gmtiBytes([mission(), ...dwells]))]));
  return dotsInPicture(dots, dots.all, geometry, { dots: most, reports: 1e6 }, lookBack);
}

const near = (point) => point.map((value) => expect.closeTo(value, 3));

test.each([
  ['over Colorado', [-105.02, 39.74]],
  ['across 180°', [-179.967, 39.74]],
])('puts dots where an independent camera sees them %s, newest first', async (_, origin) => {
  const inside = [
    [0.02, 0.03],
    [0.9, 0.97],
  ];
  const { found, isPartial } = await look([inside[0], [1.05, 0.5], inside[1]], { origin });
  expect(found.map(({ at }) => at)).toEqual(inside.toReversed().map(near));
  expect(isPartial).toBe(false);
});

test('keeps the newest when there are too many, and says so', async () => {
  const { found, isPartial } = await look(Array(5).fill([0.5, 0.5]), { most: 2 });
  expect([found.map(({ row }) => row), isPartial]).toEqual([[4, 3], true]);
});

test('looks back from the newest dot in the picture, not from the newest of all', async () => {
  const { found } = await look([...Array(4).fill([0.5, 0.5]), [2, 0.5], [2, 0.5]], { lookBack: 1000 });
  expect(found.map(({ row }) => row)).toEqual([3, 2]);
});
