// Every MISB set: decoding, the index's reader, the health checks, held values and what the panels read.
import { concatBytes } from '../../src/formats/bytes';
import { KEY_BYTES, valueOffset, withLength } from '../../src/formats/klv/ber';
import { decodePacket } from '../../src/formats/misb/decode';
import type { Item } from '../../src/formats/misb/item';
import { bytesSource } from '../../src/formats/source/open-source';
import { northInPicture } from '../../src/mission/features/north';
import { airbasesAt, interestsAt, substreamsAt, waypointsAt } from '../../src/mission/features/places';
import { videoTargetsAt } from '../../src/mission/features/targets';
import { indexSource } from '../../src/mission/ingest/index-source';
import { markingBetween } from '../../src/mission/security';
import { stateAt } from '../../src/mission/state';
import { weatherStationsAt } from '../../src/mission/weather';
import { formatItem } from '../../src/ui/format/item';
import { packetsOfEverySet } from '../../synthetic/every-item';
import type { FuzzTarget } from '../target';

const GOOD = packetsOfEverySet();

function show(item: Item): void {
  formatItem(item, { coordinates: 'dms', units: 'aviation' });
  item.children?.forEach(show);
}

export const target: FuzzTarget = {
  seeds: () => [...GOOD.values()],

  async read(bytes) {
    decodePacket(bytes, () => {}).items.forEach(show);
    // With its length mended and a good packet before it, the damage reaches the index and joins held values.
    const packet = concatBytes([
      bytes.subarray(0, KEY_BYTES),
      withLength(bytes.subarray(valueOffset(bytes))),
    ]);
    const source = bytesSource('input', concatBytes([GOOD.get('ST0601')!, packet]));
    const mission = await indexSource(source, { ignoreChecksums: true });
    const state = stateAt(mission, mission.end);
    state.items.forEach(show);
    for (const read of [videoTargetsAt, airbasesAt, interestsAt, substreamsAt, waypointsAt]) read(state);
    northInPicture(state, 16 / 9);
    weatherStationsAt(mission, mission.end);
    markingBetween(mission);
  },
};
