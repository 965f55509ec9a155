import { describe, expect, it } from 'vitest';
import { missionOfPackets, packetAt, packetsEachSecond, stampAt } from '../../synthetic/klv-mission';
import { encodePacket } from '../formats/misb/encode';
import { itemsToJson } from '../formats/misb/values';
import { stateAt } from './state';
import { hasWeather, platformWeather, weatherStationsAt } from './weather';

const report = (seconds, name, ...items) =>
  encodePacket('ST0809', [[1, stampAt(seconds)], [2, 1], [3, name], ...items]);

describe('weather', () => {
  it('is absent from a recording that has none', async () => {
    expect(hasWeather(await missionOfPackets([packetAt(0, { 8: 100 })]))).toBe(false);
  });

  it('includes what the aircraft measures', async () => {
    const mission = await missionOfPackets([packetAt(0), packetAt(1, { 8: 100, 39: -12, 38: 0, 103: 500 })]);
    expect(hasWeather(mission)).toBe(true);
    expect(platformWeather(stateAt(mission, 1)).map(({ tag, value }) => [tag, value])).toEqual([
      [39, -12],
      [103, 500],
    ]);
  });

  it('keeps each station’s own latest values, for longer than 30 s', async () => {
    const flight = packetsEachSecond(100, {});
    const mission = await missionOfPackets([
      flight[0],
      report(0, 'Hill', [4, 45], [5, 7], [16, 10], [19, 50]),
      report(0, 'Port', [16, 20]),
      ...flight.slice(1, 11),
      report(10, 'Hill', [16, 11]),
      ...flight.slice(11),
    ]);
    const stations = weatherStationsAt(mission, 100).map(({ items, ...station }) => ({
      ...station,
      values: itemsToJson(items),
    }));
    expect(stations).toMatchObject([
      { name: 'Hill', position: [7, 45], age: 90, values: { 16: 11, 19: 50 } },
      { name: 'Port', position: null, values: { 16: 20 } },
    ]);
  });
});
