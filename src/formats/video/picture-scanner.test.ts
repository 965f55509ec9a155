import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PIDS } from '../../../synthetic/carriage';
import { ENCODINGS } from '../../../synthetic/clip';
import { dropPackets } from '../../../synthetic/damage';
import { codeAsFields } from '../../../synthetic/field-coded';
import { mux } from '../../../synthetic/multiplex';
import { playWithFfmpeg } from '../../../synthetic/play';
import { makeRecording } from '../../../synthetic/recording';
import { batchUnits, editUnits, startAtFrame } from '../../../synthetic/repackage';
import { concatBytes, fromHex } from '../bytes';
import { Demuxer } from '../mpegts/demuxer';
import { createPictureScanner } from './picture-scanner';

function scan(bytes, codec = 'h264') {
  const pictures = [];
  const scanner = createPictureScanner(codec, (picture) => pictures.push(picture));
  const demuxer = new Demuxer();
  demuxer.listen(PIDS.video, scanner);
  demuxer.push(bytes);
  demuxer.flush();
  scanner.flush();
  return pictures;
}

const videoUnits = ({ units }) => units.filter(({ pid }) => pid === PIDS.video);
const ptsOf = (list) => list.map(({ pts }) => pts);
const entriesOf = (pictures) => pictures.map(({ entry }) => entry).filter((entry) => entry !== 'none');

/** Leaves out the H.264 NAL units of one type. */
function without(multiplex, type) {
  return editUnits(multiplex, PIDS.video, (unit) => {
    const nalUnits = Buffer.from(unit.payload).toString('latin1').split('\0\0\x01').slice(1);
    const kept = nalUnits.filter((nal) => (nal.charCodeAt(0) & 0x1f) !== type);
    return { ...unit, payload: Buffer.from(kept.map((nal) => `\0\0\x01${nal}`).join(''), 'latin1') };
  });
}

describe.each(Object.keys(ENCODINGS))('%s', (video) => {
  const { codec } = ENCODINGS[video];

  it('gives every picture with its PTS and its ST 0604 stamp', async () => {
    const recording = await makeRecording({ video, stamps: true });
    const sent = videoUnits(recording).map(({ pts, frame }) => ({
      pts,
      stamp: recording.frames[frame].timeStamp,
    }));
    expect(scan(recording.bytes, codec)).toMatchObject(sent);
  });

  it('derives the PTS of pictures that share a PES packet from their order', async () => {
    const recording = await makeRecording({ video });
    expect(ptsOf(scan(mux(batchUnits(recording, PIDS.video, 4)), codec))).toEqual(
      ptsOf(videoUnits(recording)),
    );
  });
});

it.each([
  ['h264', ['closed', 'closed', 'closed']],
  ['h264-open-gop', ['closed', 'open', 'open']],
  ['h264-intra-refresh', ['closed', 'gradual', 'gradual']],
  ['hevc-open-gop', ['closed', 'open', 'open']],
])('tells the entry points of %s', async (video, entries) => {
  const { bytes } = await makeRecording({ video });
  expect(entriesOf(scan(bytes, ENCODINGS[video].codec))).toEqual(entries);
});

it('asks for a run-up at an I picture with no recovery point', async () => {
  const bytes = mux(without(await makeRecording({ video: 'h264-open-gop' }), 6));
  expect(entriesOf(scan(bytes))).toEqual(['closed', 'gradual', 'gradual']);
});

it('needs no access unit delimiters', async () => {
  const recording = await makeRecording();
  expect(ptsOf(scan(mux(without(recording, 9))))).toEqual(ptsOf(videoUnits(recording)));
});

it('takes no picture for an entry point before the parameter sets have come', async () => {
  const bytes = mux(without(startAtFrame(await makeRecording(), 30), 7));
  expect(entriesOf(scan(bytes))).toEqual([]);
});

it('joins two fields into one picture, in one PES packet or in two', async () => {
  const recording = await makeRecording({ video: 'h264-baseline' });
  const fields = codeAsFields(recording);
  expect(await playWithFfmpeg(mux(fields))).toEqual(recording.frames.map((_, frame) => frame));
  expect(ptsOf(scan(mux(fields)))).toEqual(ptsOf(recording.frames));
  expect(ptsOf(scan(mux(batchUnits(fields, PIDS.video, 2))))).toEqual(ptsOf(recording.frames));
});

it('starts a picture at the PES packet that holds only its parameter sets', async () => {
  const recording = await makeRecording({ klv: 'none', frames: 30 });
  const apart = editUnits(recording, PIDS.video, (unit) => {
    const slice = Buffer.from(unit.payload).indexOf(Buffer.from([0, 0, 1, 0x65]));
    if (slice < 0) return unit;
    const parameters = { ...unit, payload: unit.payload.subarray(0, slice), pts: 0, dts: 0 };
    return [parameters, { ...unit, payload: unit.payload.subarray(slice) }];
  });
  const pictures = scan(mux(apart));
  expect(ptsOf(pictures)).toEqual(ptsOf(videoUnits(recording)));
  expect(pictures[0]).toMatchObject({ entry: 'closed', offset: scan(recording.bytes)[0].offset });
});

it('finds the same pictures wherever the PES packets cut the stream', async () => {
  const recording = await makeRecording({ klv: 'none', stamps: true });
  const units = videoUnits(recording);
  const stream = concatBytes(units.map(({ payload }) => payload));
  const stamps = units.map(({ frame }) => recording.frames[frame].timeStamp);
  const property = fc.property(fc.integer({ min: 3, max: 3000 }), (size) => {
    const pieces = Array.from({ length: Math.ceil(stream.length / size) }, (_, i) => ({
      ...units[1],
      payload: stream.subarray(i * size, (i + 1) * size),
      pts: undefined,
      dts: undefined,
    }));
    expect(scan(mux({ ...recording, units: pieces })).map(({ stamp }) => stamp)).toEqual(stamps);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it('reads only the head of each PES packet once the stream has proved regular', async () => {
  const scanner = createPictureScanner('h264', () => undefined);
  const wantsMore = videoUnits(await makeRecording()).map((unit) => {
    const padded = concatBytes([unit.payload, new Uint8Array(100).fill(0x55)]);
    scanner.begin({ ...unit, offset: 0 });
    return scanner.data(padded, 0, padded.length);
  });
  expect(wantsMore.slice(0, 30)).not.toContain(false);
  expect(wantsMore.slice(60)).not.toContain(true);
});

it('marks the picture that lost a packet', async () => {
  const { bytes } = await makeRecording();
  const lossy = dropPackets(bytes, ({ pid, indexInPid }) => pid === PIDS.video && indexInPid === 2);
  expect(scan(lossy).flatMap(({ damaged }, index) => (damaged ? index : []))).toEqual([0]);
});

describe('ST 0604', () => {
  async function stampOf(video, nalUnit, where = 'before') {
    const recording = await makeRecording({ video });
    const add = ({ payload }) =>
      concatBytes(where === 'before' ? [fromHex(nalUnit), payload] : [payload, fromHex(nalUnit)]);
    const stamped = editUnits(recording, PIDS.video, (unit) => ({ ...unit, payload: add(unit) }));
    return scan(mux(stamped), video)[80].stamp;
  }
  const MISP = '4D4953506D6963726F73656374696D65';
  const nanoseconds = (1224807209913000n * 1000n).toString(16).match(/.{4}/g).join('FF');

  it('reads microseconds whose own bytes include 0xFF', async () => {
    expect(await stampOf('h264', `000001 06 05 1C ${MISP} 1F 0004FF59F4FFA6AAFF4AA8 80`)).toBe(
      1224807209913000,
    );
  });

  it('reads nanoseconds that are labelled as microseconds', async () => {
    expect(await stampOf('h264', `000001 06 05 1C ${MISP} 1F ${nanoseconds} 80`)).toBe(1224807209913000);
  });

  it('reads HEVC nanoseconds that follow the slices', async () => {
    const sei = `000001 5001 05 1C cf848278ee23306c9265e8fef22fb8b8 1F ${nanoseconds} 80`;
    expect(await stampOf('hevc', sei, 'after')).toBe(1224807209913000);
  });
});
