import { decodePacket } from '../formats/misb/decode';
import { itemsToJson } from '../formats/misb/values';
import type { Geometry } from '../mission/geometry/geometry';
import type { Mission } from '../mission/mission';
import { roundPosition } from './feature';
import { isoTime } from './iso-time';
import { bannerAt } from './marking';
import { elapsedOf, selectPackets, utcOf, type Selection } from './selection';

function geometryToJson({ source, sensor, center, corners }: Geometry) {
  return {
    source,
    sensor: sensor && roundPosition(sensor),
    center: center && roundPosition(center),
    corners: corners.map((corner) => corner && roundPosition(corner)),
  };
}

/** One line for each valid KLV packet, in time order. docs/exports.md describes the fields. */
export function* jsonLines(mission: Mission, selection: Selection): Generator<string> {
  for (const place of selectPackets(mission.channels, selection)) {
    const { channel, row, time } = place;
    const geometry = channel.geometry(row);
    const line = {
      set: channel.set,
      pid: channel.pidOf(row),
      pts: channel.pts(row),
      time: isoTime(utcOf(mission, place)),
      elapsed: elapsedOf(place),
      marking: bannerAt(mission, time),
      items: itemsToJson(decodePacket(channel.borrowBytes(row)).items),
      geometry: geometry && geometryToJson(geometry),
    };
    yield `${JSON.stringify(line)}\n`;
  }
}
