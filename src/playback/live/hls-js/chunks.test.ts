import { expect, test } from 'vitest';
import { PIDS } from '../../../../synthetic/carriage';
import { mux } from '../../../../synthetic/multiplex';
import { makeRecording } from '../../../../synthetic/recording';
import { jumpPts } from '../../../../synthetic/repackage';
import { toHex } from '../../../formats/bytes';
import { collectPes } from '../../../formats/mpegts/collect-pes';
import { Demuxer } from '../../../formats/mpegts/demuxer';
import { bytesSource } from '../../../formats/source/open-source';
import { loadGeoid } from '../../../geo/geoid';
import { Ingest } from '../../../mission/ingest/ingest';
import { Mission } from '../../../mission/mission';
import { chunkPackets, PLAY_CLOCK_PTS } from './chunk-packets';
import { planChunk } from './chunks';

const recording = await makeRecording({ audio: 'mp2', firstPts: 2 ** 33 - 50_000 });
const geoid = await loadGeoid();

/** What hls.js is given of a stream that arrives in small pieces. */
async function givenToHls(bytes) {
  const [mission, ingest, pictures] = [new Mission(), new Ingest(geoid), []];
  let programs;
  const demuxer = new Demuxer({ programs: (found) => (programs = found) });
  demuxer.listen(
    0x100,
    collectPes((pes) => pictures.push(pes)),
  );
  let [row, playTime] = [0, 0];
  for (let at = 0; !mission.complete; at += 10 * 188) {
    ingest.push(bytes.subarray(at, at + 10 * 188));
    if (at < bytes.length) ingest.catchUp();
    else ingest.finish();
    mission.apply(ingest.takeUpdate());
    for (let chunk; (chunk = planChunk(mission.frames, row, playTime, mission.complete));) {
      const format = { audioPid: null, decodeLead: 0.2 };
      demuxer.push(await chunkPackets(chunk, mission.frames, bytesSource('feed', bytes), format));
      demuxer.flush();
      [row, playTime] = [chunk.endRow, playTime + chunk.duration];
    }
  }
  return { pictures, programs };
}

const withHole = { ...recording, units: recording.units.filter(({ frame }) => frame < 30 || frame >= 60) };

test.each([
  ['a wrap', recording, (frame) => frame],
  ['a jump', jumpPts(recording, 30, -9e6), (frame) => frame],
  ['a hole', withHole, (frame) => (frame < 60 ? frame : frame - 30)],
])('through %s, pictures come whole, in the order sent, on an even clock', async (_, multiplex, placeOf) => {
  const sent = multiplex.units.filter(({ pid }) => pid === PIDS.video);
  const { pictures } = await givenToHls(mux(multiplex));
  expect(pictures.map(({ payload }) => toHex(payload))).toEqual(sent.map(({ payload }) => toHex(payload)));
  expect(pictures.map(({ pts }) => pts - PLAY_CLOCK_PTS)).toEqual(
    sent.map(({ frame }) => placeOf(frame) * 3000),
  );
  pictures.forEach(({ dts }, index) => expect(dts - PLAY_CLOCK_PTS + 18_000).toBeCloseTo(index * 3000, -2));
});

test('MP2 sound and KLV are not declared to hls.js', async () => {
  expect((await givenToHls(recording.bytes)).programs[0].streams).toMatchObject([{ codec: 'h264' }]);
});
