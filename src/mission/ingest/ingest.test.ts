import { describe, expect, it } from 'vitest';
import { PIDS } from '../../../synthetic/carriage';
import { dropPackets, flipByte, noise } from '../../../synthetic/damage';
import { missionIdOf } from '../../../synthetic/flight';
import { mux } from '../../../synthetic/multiplex';
import { makeRecording } from '../../../synthetic/recording';
import {
  batchUnits,
  combinePrograms,
  declareStream,
  editUnits,
  fragmentCells,
  jumpPts,
  splitUnits,
  startAtFrame,
} from '../../../synthetic/repackage';
import { concatBytes } from '../../formats/bytes';
import { encodePacket } from '../../formats/misb/encode';
import { Muxer } from '../../formats/mpegts/muxer';
import { bytesSource } from '../../formats/source/open-source';
import { loadGeoid } from '../../geo/geoid';
import { Mission } from '../mission';
import { stateAt } from '../state';
import { indexSource } from './index-source';
import { Ingest } from './ingest';

const index = (input, options) =>
  indexSource(bytesSource('test', input instanceof Uint8Array ? input : mux(input)), options);
const valueAt = (mission, time, tag) => stateAt(mission, time).items.find((item) => item.tag === tag)?.value;
const numberAt = (mission, time) => Number(valueAt(mission, time, 3)?.slice(1));
const countOf = (mission, code) => mission.findings.find((finding) => finding.code === code)?.count;
const upTo = (count) => [...Array(count).keys()];
const dropTables = ({ pid }) => pid !== PIDS.video && pid !== PIDS.klv;

function expectInStep(mission, basis, { frames = 90, first = 0, slack = 0 } = {}) {
  expect(mission.frames.count).toBe(frames);
  for (const frame of upTo(frames)) {
    const time = mission.frames.time(frame);
    expect(time).toBeCloseTo(frame / 30, 4);
    expect(Math.abs(numberAt(mission, time) - first - frame), `frame ${frame}`).toBeLessThanOrEqual(slack);
    expect(stateAt(mission, time).basis).toBe(basis);
  }
}

const clean = await makeRecording();
const withPts = await makeRecording({ klv: 'async-with-pts' });
const noPts = await makeRecording({ klv: 'async' });

describe('tying KLV to video', () => {
  it('goes by PTS, with B-frames, and finds nothing wrong', async () => {
    const mission = await index(clean);
    expectInStep(mission, 'pts');
    expect(mission.findings.filter(({ severity }) => severity === 'violation')).toEqual([]);
    expect(stateAt(mission, 31 / 30).utc).toBe(clean.frames[31].timeStamp);
    expect(mission.timeAtUtc(clean.frames[31].timeStamp)).toBeCloseTo(31 / 30, 5);
  });

  it('goes by position where there is no PTS', async () => {
    expectInStep(await index(noPts), 'position', { slack: 2 });
  });

  it('goes by the stamps in the pictures, when KLV comes 20 frames late', async () => {
    expectInStep(
      await index(await makeRecording({ klv: 'async', klvDelay: 20, stamps: true })),
      'frame-stamp',
    );
  });

  it('distrusts stamps that are minutes from the KLV', async () => {
    const mission = await index(
      await makeRecording({ stamps: true, items: (items) => items.set(2, items.get(2) + 110e6) }),
    );
    expectInStep(mission, 'pts');
    expect(countOf(mission, 'frame-stamps-disagree')).toBeGreaterThan(80);
  });

  it('distrusts a PTS on another clock', async () => {
    const mission = await index(editUnits(withPts, PIDS.klv, (unit) => ({ ...unit, pts: unit.pts + 9e7 })));
    expectInStep(mission, 'position', { slack: 2 });
    expect(countOf(mission, 'klv-pts-unusable')).toBeGreaterThan(0);
  });

  it.each([
    ['ticks in whole seconds', (stamp) => stamp - (stamp % 1e6)],
    ['runs 10% slow', (stamp) => Math.round(1.5e15 + (stamp - clean.frames[0].timeStamp) * 0.9)],
    ['jumps back an hour', (stamp) => (stamp >= clean.frames[45].timeStamp ? stamp - 3600e6 : stamp)],
  ])('holds when tag 2 %s', async (_, clock) => {
    const mission = await index(await makeRecording({ items: (items) => items.set(2, clock(items.get(2))) }));
    expectInStep(mission, 'pts');
    expect(stateAt(mission, 2).utc).toBe(clock(clean.frames[60].timeStamp));
  });

  it('holds through a wrap of the PTS', async () => {
    expectInStep(await index(await makeRecording({ firstPts: 2 ** 33 - 40 * 3000 })), 'pts');
  });

  it.each([-1, -500, 500])('holds through a jump of the PTS by %i s', async (seconds) => {
    const mission = await index(jumpPts(clean, 60, seconds * 90_000));
    expectInStep(mission, 'pts');
    expect(countOf(mission, 'pts-jump')).toBe(1);
  });

  it('takes one corrupt PTS for no jump', async () => {
    const mission = await index(
      editUnits(clean, PIDS.video, (unit) => (unit.frame === 40 ? { ...unit, pts: 5, dts: 5 } : unit)),
    );
    expect(countOf(mission, 'pts-jump')).toBeUndefined();
    expect(numberAt(mission, 80 / 30)).toBe(80);
  });

  it('plays the same recording joined to itself as one', async () => {
    const mission = await index(concatBytes(Array(8).fill((await makeRecording({ stamps: true })).bytes)));
    expect(upTo(720).map((frame) => numberAt(mission, frame / 30))).toEqual(
      upTo(720).map((frame) => frame % 90),
    );
  });

  it('keeps a stretch of metadata with no video', async () => {
    const slow = await makeRecording({ rate: 2 });
    const mission = await index(
      editUnits(slow, PIDS.video, (unit) => (unit.frame >= 30 && unit.frame < 60 ? [] : unit)),
    );
    expect(mission.frames.time(30)).toBeCloseTo(30, 4);
    expect(upTo(90).map((frame) => numberAt(mission, frame / 2))).toEqual(upTo(90));
  });

  it('starts the timeline at the first frame that can be decoded', async () => {
    const mission = await index(startAtFrame(clean, 12));
    expect(mission.start).toBeLessThan(0);
    expect(numberAt(mission, 0)).toBe(30);
  });

  it('gives a feed the same index in small pieces, and holds little back', async () => {
    const [ingest, mission] = [new Ingest(await loadGeoid()), new Mission()];
    for (let at = 0; at < clean.bytes.length; at += 188 * 40) {
      ingest.push(clean.bytes.subarray(at, at + 188 * 40));
      ingest.catchUp();
      mission.apply(ingest.takeUpdate());
    }
    expect(mission.indexedUntil).toBeGreaterThan(3 - 0.3);
    ingest.finish();
    mission.apply(ingest.takeUpdate());
    expectInStep(mission, 'pts');
  });
});

describe('finding the KLV', () => {
  it.each([
    ['in fragments of cells', () => fragmentCells(clean)],
    ['split over PES packets', () => splitUnits(withPts, PIDS.klv, 3)],
    ['batched under one PTS', () => batchUnits(withPts, PIDS.klv, 5)],
    ['in cells on an undescribed PID', () => declareStream(clean, { pid: PIDS.klv, streamType: 0x06 })],
    ['bare but labelled synchronous', () => declareStream(withPts, { pid: PIDS.klv, streamType: 0x15 })],
    [
      'with stripped keys',
      () => editUnits(withPts, PIDS.klv, (unit) => ({ ...unit, payload: unit.payload.subarray(5) })),
    ],
    [
      'before the first tables',
      () => dropPackets(clean.bytes, (packet) => dropTables(packet) && packet.index < 100),
    ],
    ['with no tables at all', () => dropPackets(clean.bytes, dropTables)],
  ])('%s', async (_, make) => {
    expectInStep(await index(make()), 'pts');
  });

  it('leaves a private stream that is not KLV alone', async () => {
    const junk = (unit) => [unit, { ...unit, pid: 0x1f0, streamId: 0xbd, payload: noise(200, unit.frame) }];
    const mission = await index(
      declareStream(editUnits(clean, PIDS.klv, junk), { pid: 0x1f0, streamType: 0x06 }),
    );
    expect(mission.channels.map(({ pid }) => pid)).toEqual([PIDS.klv]);
    expect(countOf(mission, 'klv-junk')).toBeUndefined();
  });

  it('prefers the program that has it, unless another is chosen', async () => {
    const both = combinePrograms(await makeRecording({ klv: 'none', firstPts: 5000 }), clean);
    expectInStep(await index(both), 'pts');
    expect(await index(both, { program: 1 })).toMatchObject({
      contents: { program: 1, videoPid: PIDS.video },
      channels: [],
    });
  });

  it('follows tables that move the streams to other PIDs', async () => {
    const next = await makeRecording({ firstFrame: 90 });
    const moved = combinePrograms({ programs: [], units: [] }, next);
    const mission = await index(concatBytes([clean.bytes, mux(moved)]));
    expect(mission.frames.at(100).pid).toBe(PIDS.video + 0x200);
    expect([numberAt(mission, 1), numberAt(mission, 4)]).toEqual([30, 120]);
  });

  it('fills in from a second stream that has no position', async () => {
    const payload = encodePacket('ST0601', [
      [2, clean.frames[0].timeStamp],
      [59, 'SECOND'],
      [65, 14],
    ]);
    const extra = new Muxer().pes({ pid: 0x1f0, streamId: 0xbd, payload, pts: clean.frames[0].pts });
    const mission = await index(concatBytes([clean.bytes, extra]));
    expect([mission.primary.pid, valueAt(mission, 1, 59), valueAt(mission, 1, 3)]).toEqual([
      PIDS.klv,
      'SECOND',
      missionIdOf(30),
    ]);
  });

  it('leaves out packets with a bad checksum, unless told to use them', async () => {
    const corrupt = await makeRecording({
      packets: (packet, { number }) => [number % 10 === 5 ? flipByte(packet, -1) : packet],
    });
    const mission = await index(corrupt);
    expect([mission.packetCount, countOf(mission, 'bad-checksum'), numberAt(mission, 5 / 30)]).toEqual([
      81, 9, 4,
    ]);
    expectInStep(await index(corrupt, { ignoreChecksums: true }), 'pts');
  });
});

describe('KLV with no video', () => {
  const bare = (seconds, more = []) =>
    index(
      concatBytes(
        seconds.map((at, i) =>
          encodePacket('ST0601', [[2, 1.7e15 + at * 1e6], [3, missionIdOf(i)], ...more, [65, 14]]),
        ),
      ),
    );
  const timesOf = ({ primary }) => upTo(primary.count).map((row) => Number(primary.time(row).toFixed(4)));

  it('runs on its PTS in a transport stream', async () => {
    const mission = await index(await makeRecording({ video: 'none' }));
    expect(upTo(90).map((frame) => numberAt(mission, frame / 30))).toEqual(upTo(90));
  });

  it('keeps silences, and closes jumps', async () => {
    expect(timesOf(await bare([0, 1, 99, 100, -5000, -4999, 9e6]))).toEqual([0, 1, 99, 100, 101, 102, 103]);
  });

  it('sorts packets that come in decode order', async () => {
    const mission = await bare([0, 0.3, 0.1, 0.2]);
    expect([0, 0.1, 0.2, 0.3].map((time) => numberAt(mission, time))).toEqual([0, 2, 3, 1]);
  });

  it('spreads packets whose clock ticks in whole seconds', async () => {
    expect(timesOf(await bare([0, 0, 0, 0, 1, 1, 2]))).toEqual([0, 0.25, 0.5, 0.75, 1, 1.5, 2]);
  });

  it('never runs a whole-second clock backwards between packets', async () => {
    const mission = await bare([0, 0, 0, 0, 1]);
    expect([0.2, 0.26, 0.8].map((time) => mission.utcAt(time) - 1.7e15)).toEqual([0, 0, 50_000]);
  });

  it.each([29, -29])('reaches UTC by Correction Offset and %i leap seconds', async (leap) => {
    const mission = await bare(
      [0, 1],
      [
        [136, leap],
        [137, 5e6],
      ],
    );
    expect(stateAt(mission, 1)).toMatchObject({
      precisionTime: 1.7e15 + 1e6,
      utc: 1.7e15 + (1 + 5 - 29) * 1e6,
    });
  });

  it('refuses too many packets from a sample of them, naming the limit', async () => {
    const packet = encodePacket('ST0601', [
      [2, 1.7e15],
      [65, 14],
    ]);
    const sample = bytesSource('huge.klv', concatBytes(Array(200_000).fill(packet)));
    await expect(indexSource({ ...sample, size: 21e6 * packet.length })).rejects.toThrow(
      /limit of 20 million/,
    );
  });

  it('knows nothing 30 s after the last packet', async () => {
    const mission = await bare([0, 100]);
    expect([stateAt(mission, 30).age, stateAt(mission, 30.1).age, stateAt(mission, 30.1).items]).toEqual([
      30,
      null,
      [],
    ]);
  });
});
