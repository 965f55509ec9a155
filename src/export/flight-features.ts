import type { Position } from '../geo/position';
import type { Channel } from '../mission/channel';
import type { Geometry } from '../mission/geometry/geometry';
import { outlineOf } from '../mission/geometry/outline';
import type { Mission } from '../mission/mission';
import { HOLD_SECONDS, MICROSECONDS_PER_SECOND } from '../mission/time-basis';
import { roundMetres, type Feature, type Layer, type Shape } from './feature';
import { bannerAt } from './marking';
import { elapsedOf, selectPackets, utcOf, type PacketPlace, type Selection } from './selection';

/** Google Earth draws no line of more than 65,536 points, and a shorter one is less to hold in memory. */
const LONGEST_LINE = 20_000;

interface Sample {
  place: PacketPlace;
  geometry: Geometry;
  utc: number | null;
  /** Seconds to the next sample; Infinity for the last. */
  lasts: number;
}

export interface FlightScope {
  mission: Mission;
  selection: Selection;
  /** Gives the sensor's position with the kind of height that the format wants. */
  withHeight(position: Position): Position;
}

/** One sensor after another, since each has a track of its own. */
function* samples({ mission, selection }: FlightScope): Generator<Sample> {
  const hasPosition = (channel: Channel) => channel.hasPosition || channel === mission.primary;
  for (const channel of mission.channels.filter(hasPosition)) {
    let previous: Sample | undefined;
    for (const place of selectPackets([channel], selection)) {
      const geometry = channel.geometry(place.row);
      if (!geometry) continue;
      if (previous) yield { ...previous, lasts: place.time - previous.place.time };
      previous = { place, geometry, utc: utcOf(mission, place), lasts: Infinity };
    }
    if (previous) yield previous;
  }
}

/** A line ends where positions are unknown, so that nothing is drawn across a gap. */
function* lines(
  scope: FlightScope,
  kind: string,
  positionOf: (geometry: Geometry) => Position | null,
): Generator<Feature> {
  const longestStep = HOLD_SECONDS + scope.selection.every;
  let positions: Position[] = [];
  let time: number | null = null;
  for (const { place, geometry, utc, lasts } of samples(scope)) {
    const position = positionOf(geometry);
    if (positions.length === 0) time = utc;
    if (position) positions.push(position);
    const goesOn = position !== null && lasts <= longestStep;
    if (goesOn && positions.length < LONGEST_LINE) continue;
    if (positions.length > 1) {
      yield {
        shape: { kind: 'line', positions },
        time,
        until: utc,
        properties: { kind, pid: place.channel.pid },
      };
    }
    [positions, time] = [goesOn ? [position] : [], utc];
  }
}

type Describe = (geometry: Geometry) => { shape: Shape; properties: Feature['properties'] } | null;

/** Each holds until the next, so that a viewer's time slider shows one at a time. */
function* moments(scope: FlightScope, kind: string, describe: Describe): Generator<Feature> {
  for (const { place, geometry, utc, lasts } of samples(scope)) {
    const described = describe(geometry);
    if (!described) continue;
    const holds = Math.min(lasts, Math.max(HOLD_SECONDS, scope.selection.every));
    yield {
      shape: described.shape,
      time: utc,
      until: utc === null || lasts === Infinity ? null : utc + holds * MICROSECONDS_PER_SECOND,
      properties: {
        kind,
        marking: bannerAt(scope.mission, place.time),
        elapsed: elapsedOf(place),
        pid: place.channel.pid,
        ...described.properties,
      },
    };
  }
}

const describeCenter: Describe = ({ center, centerSource, ground }) =>
  center && {
    shape: { kind: 'point', position: center },
    properties: {
      source: centerSource,
      ellipsoidHeight: ground.basis === 'default' ? null : roundMetres(ground.height),
    },
  };

const describeFootprint: Describe = (geometry) => {
  const outline = outlineOf(geometry);
  const { source, clipped } = geometry;
  return outline && { shape: { kind: 'area', positions: outline.ring }, properties: { source, clipped } };
};

/** The flight as layers of a map. Nothing is read until a layer's features are. */
export function flightLayers(scope: FlightScope): Layer[] {
  const sensorOf = ({ sensor }: Geometry) => sensor && scope.withHeight(sensor);
  const describeSensor: Describe = (geometry) => {
    const position = sensorOf(geometry);
    const heading = geometry.heading === null ? null : Number(geometry.heading.toFixed(2));
    return position && { shape: { kind: 'point', position }, properties: { heading } };
  };
  return [
    { name: 'Track', color: '#4da3ff', features: lines(scope, 'track', sensorOf) },
    {
      name: 'Frame centre trail',
      color: '#ff7a59',
      features: lines(scope, 'center-trail', ({ center }) => center),
    },
    { name: 'Sensor', color: '#4da3ff', features: moments(scope, 'sensor', describeSensor) },
    { name: 'Frame centre', color: '#ff7a59', features: moments(scope, 'center', describeCenter) },
    { name: 'Footprint', color: '#ffc53d', features: moments(scope, 'footprint', describeFootprint) },
  ];
}
