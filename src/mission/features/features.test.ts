import { describe, expect, it } from 'vitest';
import { missionOfPackets, packetAt, packetsEachSecond } from '../../../synthetic/klv-mission';
import { stateAt } from '../state';
import { northInPicture } from './north';
import { alternatePlatformAt, interestsAt, substreamsAt, targetLocationAt, waypointsAt } from './places';
import { videoTargetsAt } from './targets';

const stateWith = async (items) => stateAt(await missionOfPackets([packetAt(0, items)]), 0);
const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 4));
const corners = (...places) =>
  Object.fromEntries(
    places.flatMap(([lon, lat], i) => [
      [82 + 2 * i, lat],
      [83 + 2 * i, lon],
    ]),
  );
const [NW, NE, SE, SW] = [
  [20, 10.01],
  [20.01, 10.01],
  [20.01, 10],
  [20, 10],
];
const VIEW = { 23: 10.005, 24: 20.005, ...corners(NW, NE, SE, SW) };
const vmti = (...targets) => ({ 74: { 4: 5, 8: 10, 9: 4, 101: targets } });

describe('video targets', () => {
  it('cover whole pixels, numbered from 1 up to the last column', async () => {
    const [target] = videoTargetsAt(await stateWith(vmti({ id: 3, 1: 20, 2: 1, 3: 20 })));
    expect(target).toMatchObject({
      id: 3,
      centroid: [0.95, 0.375],
      box: [
        [0, 0],
        [1, 0.5],
      ],
    });
  });

  it('use the picture’s size where the stream gives none', async () => {
    const state = await stateWith({ 74: { 101: [{ id: 1, 19: 1, 20: 2 }] } });
    expect(videoTargetsAt(state, { width: 2, height: 2 })[0].centroid).toEqual([0.75, 0.25]);
  });

  it('lie at their location, else at their offset from the centre, else under their pixel', async () => {
    const targets = vmti(
      { id: 1, 17: { lat: 11, lon: 21, hae: 0 }, 10: 1, 11: 1 },
      { id: 2, 10: 0.5, 11: -0.5 },
      { id: 3, 1: 1 },
    );
    const positions = videoTargetsAt(await stateWith({ ...VIEW, ...targets })).map(
      ({ position }) => position,
    );
    expect(positions).toEqual([[21, 11], near(19.505, 10.505), near(20.0005, 10.00875)]);
  });

  it('go when they are dropped, or 2 s after their report', async () => {
    const mission = await missionOfPackets(
      packetsEachSecond(3, { 0: vmti({ id: 1, 1: 1 }, { id: 2, 1: 1, 23: 2 }) }),
    );
    expect([2, 3].map((time) => videoTargetsAt(stateAt(mission, time)).map(({ id }) => id))).toEqual([
      [1],
      [],
    ]);
  });
});

describe('north in the picture', () => {
  it('is up when the top edge is north, and left when it is east', async () => {
    expect(Math.round(northInPicture(await stateWith(VIEW), 1)) % 360).toBe(0);
    expect(northInPicture(await stateWith(corners(NE, SE, SW, NW)), 1)).toBeCloseTo(270, 1);
  });

  it('comes from the SAR set where there is no footprint, and is otherwise unknown', async () => {
    expect(northInPicture(await stateWith({ 95: { 12: 30 } }), 1)).toBe(330);
    expect(northInPicture(await stateWith({ 5: 30 }), 1)).toBeNull();
  });
});

describe('reported places', () => {
  it('include the target and the alternate platform, but not a filler of 0, 0', async () => {
    const state = await stateWith({ 40: 0, 41: 0, 67: 10, 68: 20, 70: 'Relay' });
    expect(targetLocationAt(state)).toBeNull();
    expect(alternatePlatformAt(state)).toEqual({ position: near(20, 10), name: 'Relay', heading: null });
  });

  it('put waypoints in the order flown', async () => {
    const list = [2, 0x7fff, -2, 0, -1].map((prosecutionOrder, id) => ({
      id,
      prosecutionOrder,
      lat: 10,
      lon: 20,
    }));
    const waypoints = waypointsAt(await stateWith({ 141: list }));
    expect(waypoints.map(({ id, status }) => `${id} ${status}`)).toEqual([
      '4 passed',
      '2 passed',
      '3 current',
      '0 planned',
      '1 cancelled',
    ]);
  });

  it('include the points and areas of RVT', async () => {
    const state = await stateWith({
      73: { 12: { 1: 1, 2: 10, 3: 20, 5: 1, 9: 'Gate' }, 13: { 1: 2, 2: 11, 3: 20, 4: 10, 5: 21 } },
    });
    expect(interestsAt(state)).toEqual([
      { name: 'Gate', type: 'Friendly', corners: [near(20, 10)] },
      { name: 'Area 2', type: null, corners: [near(20, 11), near(21, 11), near(21, 10), near(20, 10)] },
    ]);
  });

  it('include an amendment, whose items replace its parent’s and whose empty ones delete them', async () => {
    const state = await stateWith([
      ...Object.entries(VIEW).map(([tag, value]) => [Number(tag), value]),
      [101, { 23: 12 }],
      [101, { 82: null }],
    ]);
    expect(substreamsAt(state)).toMatchObject([
      { name: 'Amendment 1', center: near(20.005, 12), corners: { length: 4 } },
      { name: 'Amendment 2', center: near(20.005, 10.005), corners: [] },
    ]);
    expect(state.geometry.center).toEqual(near(20.005, 10.005));
  });
});
