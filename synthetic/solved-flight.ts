import { concatBytes } from '../src/formats/bytes';
import { encodePacket } from '../src/formats/misb/encode';
import { loadGeoid } from '../src/geo/geoid';
import { Ingest } from '../src/mission/ingest/ingest';
import { Mission } from '../src/mission/mission';
import { itemsOf, trueFrame, type FlightOptions, type Items, type TrueFrame } from './flight';

interface SolvedFlightOptions extends Partial<FlightOptions> {
  frames?: number;
  /** Changes a frame's ST 0601 items in place. */
  items?: (items: Items, frame: TrueFrame) => void;
}

/** A flight of bare KLV, indexed: its truth beside the geometry that Groundtrack finds in it. */
export async function solvedFlight({ frames = 1, items: change, ...flight }: SolvedFlightOptions = {}) {
  const truth = Array.from({ length: frames }, (_, number) => trueFrame(number, flight));
  const packets = truth.map((frame) => {
    const items = itemsOf(frame);
    change?.(items, frame);
    return encodePacket('ST0601', [...items]);
  });
  const ingest = new Ingest(await loadGeoid(), {}, 'klv');
  ingest.push(concatBytes(packets));
  ingest.finish();
  const mission = new Mission();
  mission.apply(ingest.takeUpdate());
  const channel = mission.primary!;
  return { truth, mission, channel, geometries: truth.map((_, row) => channel.geometry(row)!) };
}
