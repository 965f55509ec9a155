import { describe, expect, it } from 'vitest';
import { missionOfPackets, packetAt, packetsEachSecond, stampAt } from '../../synthetic/klv-mission';
import { encodePacket } from '../formats/misb/encode';
import { heldItemsAt } from './held-items';
import { stateAt } from './state';

const sending = (seconds, items) => missionOfPackets(packetsEachSecond(seconds, items));
const itemsAt = (mission, time, tag) => stateAt(mission, time).items.filter((item) => item.tag === tag);
const valueAt = (mission, time, tag) => itemsAt(mission, time, tag)[0]?.value;
const waypoint = (id, prosecutionOrder) => ({
  id,
  prosecutionOrder,
  manual: false,
  adHoc: false,
  lat: 10,
  lon: 20,
});

describe('held items', () => {
  it('hold for 30 s with their age, in whatever order they are asked for', async () => {
    const mission = await sending(40, { 2: { 10: 'Kestrel' } });
    expect(itemsAt(mission, 33, 10)).toEqual([]);
    expect(itemsAt(mission, 32, 10)).toMatchObject([{ value: 'Kestrel', age: 30, held: true }]);
    expect(itemsAt(mission, 1, 10)).toEqual([]);
    expect(itemsAt(mission, 2, 10)).toMatchObject([{ age: 0, held: false }]);
  });

  it('become unknown at once when sent with a length of zero', async () => {
    const mission = await sending(5, { 0: { 11: 'IR' }, 3: { 11: null } });
    expect([2, 3, 5].map((time) => valueAt(mission, time, 11))).toEqual(['IR', null, null]);
  });

  it('give way to their full-range, extended and ellipsoid forms', async () => {
    const mission = await sending(1, {
      0: { 6: 1, 90: 1, 15: 1, 75: 1, 104: 1, 7: 1, 91: { special: 'out-of-range' } },
      1: { 6: 2 },
    });
    const superseded = (time) =>
      stateAt(mission, time).items.flatMap(({ tag, supersededBy }) =>
        supersededBy ? [[tag, supersededBy]] : [],
      );
    expect(superseded(0)).toEqual([
      [6, 90],
      [15, 104],
      [75, 104],
    ]);
    expect(superseded(1)).toEqual([
      [15, 104],
      [75, 104],
    ]);
  });
});

describe('a list sent in parts', () => {
  it('is joined, with each record replaced and expiring on its own', async () => {
    const mission = await sending(45, {
      0: { 141: [waypoint(2, 1), waypoint(1, 0)] },
      10: { 141: [waypoint(3, 2), waypoint(1, -1)] },
    });
    expect(valueAt(mission, 12, 141)).toEqual([waypoint(1, -1), waypoint(2, 1), waypoint(3, 2)]);
    expect(itemsAt(mission, 12, 141)[0].children.map(({ age }) => age)).toEqual([2, 12, 2]);
    expect(
      valueAt(mission, 35, 141)
        .map(({ id }) => id)
        .sort(),
    ).toEqual([1, 3]);
    expect(valueAt(mission, 41, 141)).toBeUndefined();
  });

  it('is joined across many packets', async () => {
    const mission = await missionOfPackets(
      Array.from({ length: 400 }, (_, i) => packetAt(i / 10, { 141: [waypoint(i, i)] })),
    );
    for (const row of [399, 70, 71, 320]) {
      const ids = valueAt(mission, row / 10, 141).map(({ id }) => id);
      expect([ids.length, ids[0], ids.at(-1)]).toEqual([Math.min(row, 300) + 1, Math.max(0, row - 300), row]);
    }
  });

  it('starts afresh after a zero-length item', async () => {
    const mission = await sending(3, {
      0: { 141: [waypoint(1, 0)] },
      1: { 141: null },
      2: { 141: [waypoint(2, 0)] },
    });
    expect([valueAt(mission, 1, 141), valueAt(mission, 3, 141)]).toEqual([null, [waypoint(2, 0)]]);
  });

  it('keeps the count of a payload list before its records', async () => {
    const [camera, radar] = [
      { id: 0, type: 0, name: 'Camera' },
      { id: 1, type: 2, name: 'Radar' },
    ];
    const mission = await sending(1, {
      0: { 138: { count: 2, payloads: [radar] } },
      1: { 138: { count: 2, payloads: [camera] } },
    });
    expect(valueAt(mission, 1, 138)).toEqual({ count: 2, payloads: [camera, radar] });
  });

  it('tells weapons stores apart by their whole address', async () => {
    const store = (number) => ({
      station: 1,
      hardpoint: 1,
      carriage: 1,
      store: number,
      generalStatus: 0,
      engagementBits: 0,
      type: 'Pod',
    });
    const mission = await sending(1, { 0: { 140: [store(1)] }, 1: { 140: [store(2)] } });
    expect(valueAt(mission, 1, 140)).toEqual([store(1), store(2)]);
  });
});

describe('nested sets', () => {
  it('keep a state for each Segment, apart from its parent and its siblings', async () => {
    const segment = (localId, items) => [100, { ...items, 143: { localId } }];
    const mission = await sending(2, {
      0: [[11, 'Parent'], segment(1, { 11: 'EO' }), segment(2, { 11: 'IR' })],
      1: [segment(2, { 8: 50 })],
    });
    expect(itemsAt(mission, 2, 100).map(({ value }) => value)).toEqual([
      { 11: 'EO', 143: { localId: 1 } },
      { 8: 50, 11: 'IR', 143: { localId: 2 } },
    ]);
    expect([valueAt(mission, 2, 11), valueAt(mission, 2, 8)]).toEqual(['Parent', undefined]);
  });

  it('do not join Amend sets that have no substream ID', async () => {
    const mission = await sending(1, {
      0: [
        [101, { 8: 1 }],
        [101, { 8: 2 }],
      ],
      1: [[101, { 9: 3 }]],
    });
    expect(itemsAt(mission, 1, 101).map(({ value }) => value)).toEqual([{ 9: 3 }]);
  });

  it('hold the frame size of VMTI, but not its targets', async () => {
    const mission = await sending(1, {
      0: { 74: { 4: 5, 8: 640, 101: [{ id: 1, 1: 9 }] } },
      1: { 74: { 5: 0 } },
    });
    expect(valueAt(mission, 1, 74)).toEqual({ 4: 5, 5: 0, 8: 640 });
  });

  it('hold each point of interest of standalone RVT by its number', async () => {
    const point = (second, number, label) =>
      encodePacket('ST0806', [
        [2, stampAt(second)],
        [12, { 1: number, 9: label }],
      ]);
    const [channel] = (await missionOfPackets([point(0, 1, 'Old'), point(1, 2, 'Other'), point(2, 1, 'New')]))
      .channels;
    expect(heldItemsAt(channel, 2, 2).flatMap(({ tag, value }) => (tag === 12 ? value[9] : []))).toEqual([
      'New',
      'Other',
    ]);
  });
});
