import { expect, test } from 'vitest';
import { metresBetween, offsetPlace } from '../../../synthetic/camera';
import { CENTER, dwell, gmtiBytes, indexGmti, job, mission } from '../../../synthetic/gmti';
import { jobPeriods } from './jobs';
import { radarAt, radarTracks } from './radar-tracks';
import { dwellArea, uncertaintyEllipse } from './shapes';

const MIDNIGHT = Date.UTC(2024, 4, 14) * 1000;

test('a dwell area is a sector as deep and as wide as its half extents say', async () => {
  // On the equator a degree of longitude is 111,319.5 m.
  const file = await indexGmti(
    gmtiBytes([dwell(0, [], { D7: 0, D8: 179.9, D24: 0, D25: -179.9, D26: 2, D27: 30 })]),
  );
  const ring = dwellArea({ file, row: 0 });
  const [far, near] = [22_264 + 2000, 22_264 - 2000];
  expect(metresBetween([179.9, 0], ring[0])).toBeCloseTo(far, -1);
  expect(metresBetween([179.9, 0], ring.at(-1))).toBeCloseTo(near, -1);
  // A chord across 60° is as long as the radius.
  expect(metresBetween(ring[0], ring[ring.length / 2 - 1])).toBeCloseTo(far, -1);
});

test('the uncertainty ellipse lays the slant range error on the ground', () => {
  const place = [10, 50, 0];
  const [D8, D7] = offsetPlace(place, 4000, 0);
  const ring = uncertaintyEllipse([10, 50], { D7, D8, D9: 300_000 }, { 'D32.12': 800, 'D32.13': 300 });
  // The radar is 4 km east and 3 km up, so 8 m of slant range are 10 m of ground.
  expect(metresBetween(ring[0], offsetPlace(place, 10, 0))).toBeLessThan(0.05);
  expect(metresBetween(ring[9], [10, 50])).toBeCloseTo(30, 1);
});

test('there is no ellipse where no uncertainty was sent', () => {
  expect(uncertaintyEllipse(CENTER, dwell(0).fields, {})).toBeNull();
});

test('the radar’s track joins dwells and platform locations', async () => {
  const location = { kind: 'platform-location', fields: { L1: 10_000, L2: 0, L3: 20.1 } };
  const file = await indexGmti(gmtiBytes([mission(), dwell(0, [], { D7: 0, D8: 20 }), location]));
  const [track] = radarTracks([file]);
  expect(radarAt(track, MIDNIGHT + 2.5e6)[0]).toBeCloseTo(20.025, 4);
  expect(radarAt(track, MIDNIGHT - 1)).toBeNull();
});

test('a job definition holds until the next, and none holds after the job ends', async () => {
  const segments = [mission(), job(), dwell(1000), job({ J14: 2 }), dwell(2000), job({ J5: 255 })];
  const periods = jobPeriods([await indexGmti(gmtiBytes(segments))]);
  expect(periods.map(({ fields, until }) => [fields.J14, until - MIDNIGHT])).toEqual([
    [1, 1e6],
    [2, 2e6],
  ]);
});
