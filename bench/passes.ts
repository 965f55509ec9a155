// The search for every pass over a place, in a million packets.
import { concatBytes } from '../src/formats/bytes';
import { encodePacket } from '../src/formats/misb/encode';
import { bytesSource } from '../src/formats/source/open-source';
import type { LonLat } from '../src/geo/position';
import { Channel } from '../src/mission/channel';
import { findPasses } from '../src/mission/coverage/passes';
import { sliceGeometryBlock } from '../src/mission/geometry/block';
import { indexSource } from '../src/mission/ingest/index-source';
import { groundPoint, offsetPlace } from '../synthetic/camera';
import { FLIGHT_DEFAULTS, itemsOf, poseOnly, trueFrame, type FlightOptions } from '../synthetic/flight';
import { medians, millisecondsOf, type Benchmark, type Figure } from './figures';

const PACKETS = 1_000_000;
/** One orbit of the synthetic flight. */
const LAP_PACKETS = 5400;
const LAP_SECONDS = LAP_PACKETS / FLIGHT_DEFAULTS.rate;

const FLIGHTS: Record<string, FlightOptions['pose']> = {
  'a sweeping sensor': () => ({}),
  'a sensor that stares at it throughout': () => ({ ...trueFrame(0).pose }),
  'the horizon in every frame': () => ({ pitch: 0, roll: 0, elevation: -3 }),
};

/** One lap is indexed from its packets. The rest are copies of its blocks, each in its own memory. */
async function channelOf(pose: FlightOptions['pose']): Promise<Channel> {
  const packets = Array.from({ length: LAP_PACKETS }, (_, number) => {
    const items = itemsOf(trueFrame(number, { pose }));
    poseOnly(items);
    return encodePacket('ST0601', [...items.set(78, FLIGHT_DEFAULTS.groundHeight)]);
  });
  const lap = (await indexSource(bytesSource('lap.klv', concatBytes(packets)))).primary!;
  const channel = new Channel(lap);
  for (let delay = 0; channel.count < PACKETS; delay += LAP_SECONDS) {
    for (const { block } of lap.blocks) {
      const geometry = sliceGeometryBlock(block.geometry!, block.time.length);
      channel.append({ ...block, geometry, time: block.time.map((time) => time + delay) });
    }
  }
  return channel;
}

function sumCorners({ blocks }: Channel): number {
  let sum = 0;
  for (const { block } of blocks) {
    const { points } = block.geometry!;
    for (let i = 0; i < points.length; i++) sum = (sum + points[i]!) | 0;
  }
  return sum;
}

async function measure(work: string, channel: Channel, points: LonLat[]): Promise<Figure> {
  let count = 0;
  const [value, baseline] = await medians(
    5,
    () => millisecondsOf(() => (count = findPasses(channel, points).length)),
    () => millisecondsOf(() => sumCorners(channel)),
  );
  return {
    work: `${work} (${count} found in a million packets)`,
    value,
    unit: 'ms',
    baseline: { name: 'summing the stored points', value: baseline },
    target: { of: 'value', atMost: 100 },
  };
}

export const run: Benchmark = async () => {
  const figures: Figure[] = [];
  for (const [name, pose] of Object.entries(FLIGHTS)) {
    const channel = await channelOf(pose);
    const place = groundPoint(trueFrame(0, { pose }).pose, 0.5, 0.9, FLIGHT_DEFAULTS.groundHeight)!;
    const area = Array.from({ length: 8 }, (_, i): LonLat => {
      const [lon, lat] = offsetPlace(
        place,
        800 * Math.cos((i * Math.PI) / 4),
        800 * Math.sin((i * Math.PI) / 4),
      );
      return [lon, lat];
    });
    figures.push(await measure(`Passes over a place, with ${name}`, channel, [[place[0], place[1]]]));
    figures.push(await measure(`Passes over an area, with ${name}`, channel, area));
  }
  return figures;
};
