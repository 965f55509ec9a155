import { expect, it } from 'vitest';
import { PIDS } from '../../../synthetic/carriage';
import { insertJunk, withPacketSize } from '../../../synthetic/damage';
import { mux } from '../../../synthetic/multiplex';
import { makeRecording } from '../../../synthetic/recording';
import { editUnits, startAtFrame } from '../../../synthetic/repackage';
import { bytesSource } from '../../formats/source/open-source';
import { indexSource } from '../../mission/ingest/index-source';
import { planRun } from '../../playback/recording/runs';
import { RunPictures } from './run-pictures';

async function picturesFor(bytes, first, end) {
  const source = bytesSource('flight.ts', bytes);
  const { run } = planRun((await indexSource(source)).frames, first, end);
  const reader = new RunPictures(run, source.read, new Map());
  const pictures = [];
  for (let picture; (picture = await reader.at(pictures.length));) pictures.push(picture);
  return pictures;
}

const startCode = (header) => Buffer.from([0, 0, 1, header]);

it('reads from the key frame to the frame wanted, with the later frame that it refers to', async () => {
  const pictures = await picturesFor((await makeRecording()).bytes, 31, 32);
  const indexes = pictures.map(({ index }) => index);
  expect(indexes).toHaveLength(3);
  expect([indexes[0], indexes[2]]).toEqual([0, 1]);
  expect(indexes[1]).toBeGreaterThan(1);
});

it('leaves out the leading pictures of an open GOP, and takes in those of the next', async () => {
  const pictures = await picturesFor((await makeRecording({ video: 'mpeg2' })).bytes, 30, 60);
  const own = pictures.map(({ index }) => index).filter((index) => index < 30);
  expect(own.toSorted((a, b) => a - b)).toEqual([...Array(30).keys()]);
  expect(pictures).toHaveLength(31);
});

it('fetches parameter sets that were sent only at the start of the stream', async () => {
  const once = editUnits(await makeRecording(), PIDS.video, (unit) => {
    const slice = Buffer.from(unit.payload).indexOf(startCode(0x65));
    return unit.frame > 0 && slice > 0 ? { ...unit, payload: unit.payload.subarray(slice) } : unit;
  });
  const [{ bytes }] = await picturesFor(mux(once), 60, 61);
  const places = [0x67, 0x68, 0x65].map((header) => Buffer.from(bytes).indexOf(startCode(header)));
  expect(places[0]).toBe(0);
  expect(places).toEqual(places.toSorted((a, b) => a - b));
});

it('takes the leading pictures of a closed GOP that opens the stream', async () => {
  const CLOSED_GOP = 0x40;
  const closed = editUnits(await makeRecording({ video: 'mpeg2' }), PIDS.video, (unit) => {
    const header = Buffer.from(unit.payload).indexOf(startCode(0xb8));
    return header < 0
      ? unit
      : { ...unit, payload: unit.payload.with(header + 7, unit.payload[header + 7] | CLOSED_GOP) };
  });
  const pictures = await picturesFor(mux(startAtFrame(closed, 30)), 0, 3);
  expect(pictures.map(({ index }) => index)).toEqual([2, 0, 1]);
});

it.each([
  [
    'junk after every fifth packet',
    (bytes) => insertJunk(bytes, ({ index }) => index % 5 === 4 && index > 5),
  ],
  ['192-byte packets', (bytes) => withPacketSize(bytes, 192)],
  ['204-byte packets', (bytes) => withPacketSize(bytes, 204)],
])('starts at any key frame of a stream with %s', async (_, change) => {
  const { bytes } = await makeRecording({ gop: 10 });
  for (let row = 0; row < 90; row += 10) {
    const [[clean], [changed]] = [
      await picturesFor(bytes, row, row + 1),
      await picturesFor(change(bytes), row, row + 1),
    ];
    expect(changed.bytes).toEqual(clean.bytes);
  }
});

it('gives a key frame that ends the stream a run-up, as it may be cut off', async () => {
  expect(await picturesFor((await makeRecording({ frames: 31 })).bytes, 30, 31)).toHaveLength(31);
});
