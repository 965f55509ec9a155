import { describe, expect, it } from 'vitest';
import { makeRecording } from '../../../../synthetic/recording';
import { bytesSource } from '../../../formats/source/open-source';
import { indexSource } from '../../../mission/ingest/index-source';
import { MERCATOR } from '../view/chart';
import { MapView } from '../view/map-view';
import { pickTrack } from './pick-track';
import { TrackInView } from './track';
import { trailBefore } from './trail';

async function fly(options) {
  const { bytes, frames } = await makeRecording({ video: 'none', rate: 2, ...options });
  const { primary } = await indexSource(bytesSource('flight.ts', bytes));
  const view = new MapView(MERCATOR, MERCATOR.toPlane(frames[0].pose.position), 11, 800, 800);
  return {
    primary,
    frames,
    track: new TrackInView(primary, view),
    pixelOf: (n) => view.project(frames[n].pose.position),
  };
}

const silentFrom20To30 = (packet, { number }) => (number > 40 && number < 60 ? [] : [packet]);

describe('the track of a flight', () => {
  it('is broken where the metadata stops, and cannot be clicked there', async () => {
    const { track, pixelOf } = await fly({ frames: 100, packets: silentFrom20To30 });
    expect(track.whole).toHaveLength(2);
    expect(pickTrack(track, pixelOf(50), 0)).toBeNull();
  });

  it('is broken where the position jumps', async () => {
    const pose = ({ position: [lon, lat, height] }, n) => ({
      position: [lon, lat + (n < 5 ? 0 : 0.05), height],
    });
    expect((await fly({ frames: 10, pose })).track.whole).toHaveLength(2);
  });

  it('gives, of two laps, the moment of the lap closer to now', async () => {
    const { track, pixelOf } = await fly({ frames: 720 });
    expect(pickTrack(track, pixelOf(100), 0).time).toBeCloseTo(50, 1);
    expect(pickTrack(track, pixelOf(100), 300).time).toBeCloseTo(230, 1);
  });
});

it('the trail covers the last minute and breaks at gaps', async () => {
  const { primary, frames } = await fly({ frames: 150, packets: silentFrom20To30 });
  const trail = trailBefore(primary, primary.rowAt(70));
  expect(trail[0][0]).toBeCloseTo(frames[20].center[0], 6);
  expect(trail.at(-1)[0]).toBeCloseTo(frames[140].center[0], 6);
  expect(trail.indexOf(null)).toBe(21);
});
