import type { Feature } from '../../src/export/feature';
import { geoJsonText } from '../../src/export/geojson';
import { interleave, klvTrack, videoTrack } from '../carriage';
import type { ClipUnit } from '../clip';
import { mux } from '../multiplex';
import { withTimeStamp } from '../time-stamp';
import { frameTimes, type Film } from './film';
import { flightPackets } from './flight-metadata';
import { makeGmti } from './gmti';
import { fromGrid, onRoad, placeOf, riverAt, ROADS, type GridPoint } from './layout';
import { DAYLIGHT, START_TIME } from './orbit';
import { radarPackets } from './radar-metadata';
import { RADAR } from './radar-picture';

const FIRST_PTS = 900_000;
const LINE_STEP_METRES = 15;
const RIVER_REACH = 1300;

function recording(film: Film, clip: ClipUnit[], packetsAt: (seconds: number) => Uint8Array[]): Uint8Array {
  const timing = { rate: film.rate, firstFrame: 0, firstPts: FIRST_PTS };
  const video = videoTrack(clip, 'h264', timing);
  const units = video.units.map((unit) => ({
    ...unit,
    payload: withTimeStamp(unit.payload, 'h264', START_TIME + Math.round((unit.frame * 1e6) / film.rate)),
  }));
  return mux(interleave([{ ...video, units }, klvTrack(frameTimes(film).map(packetsAt), 'sync', timing)]));
}

function line(name: string, from: number, to: number, pointAt: (along: number) => GridPoint): Feature {
  const steps = Math.ceil((to - from) / LINE_STEP_METRES);
  const positions = Array.from({ length: steps + 1 }, (_, step): [number, number] => {
    const [lon, lat] = placeOf(fromGrid(pointAt(from + ((to - from) * step) / steps)));
    return [lon, lat];
  });
  return { name, shape: { kind: 'line', positions } };
}

/** The roads and the river, so that the map shows what the picture shows. */
function overlay(): string {
  const river = line('River', -RIVER_REACH, RIVER_REACH, (u) => [u, riverAt(u)]);
  const roads = ROADS.map((road) => ({
    ...line(road.name, road.from, road.to, (along) => onRoad(road, along)),
    properties: { stroke: road.paved ? '#9aa3ad' : '#a89a7c', 'stroke-width': road.paved ? 3 : 1.5 },
  }));
  const features = [{ ...river, properties: { stroke: '#3f7fa6', 'stroke-width': 5 } }, ...roads];
  return [...geoJsonText({ name: 'Made-up roads of the demo', marking: 'SYNTHETIC' }, features)].join('');
}

/** The demo's files by name, given the two films' coded pictures. */
export function demoFiles(daylight: ClipUnit[], radar: ClipUnit[]): Record<string, Uint8Array | string> {
  return {
    'flight.ts': recording(DAYLIGHT, daylight, flightPackets),
    'flight.4607': makeGmti(),
    'sar.ts': recording(RADAR, radar, radarPackets),
    'roads.geojson': overlay(),
  };
}
