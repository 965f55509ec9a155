// The demuxer, the tables, the picture scanners, the KLV splitter and the placing of packets in time.
import { bytesSource } from '../../src/formats/source/open-source';
import { indexSource } from '../../src/mission/ingest/index-source';
import { stateAt } from '../../src/mission/state';
import { withPacketSize } from '../../synthetic/damage';
import { mux } from '../../synthetic/multiplex';
import { makeRecording, type RecordingOptions } from '../../synthetic/recording';
import { combinePrograms, fragmentCells, jumpPts } from '../../synthetic/repackage';
import type { FuzzTarget } from '../target';

const make = (options: Partial<RecordingOptions> = {}) => makeRecording({ frames: 30, ...options });

export const target: FuzzTarget = {
  async seeds() {
    const [plain, mpeg2] = [
      await make({ stamps: true }),
      await make({ video: 'mpeg2', klv: 'async', stamps: true }),
    ];
    return [
      plain.bytes,
      mpeg2.bytes,
      withPacketSize(plain.bytes, 192),
      mux(fragmentCells(jumpPts(plain, 15, 5e6))),
      mux(combinePrograms(plain, mpeg2)),
      (await make({ video: 'hevc', klv: 'async-with-pts', stamps: true })).bytes,
      (await make({ video: 'h264-interlaced' })).bytes,
      (await make({ video: 'none' })).bytes,
    ];
  },

  async read(bytes, random) {
    const mission = await indexSource(bytesSource('input', bytes), { ignoreChecksums: random() < 0.5 });
    for (const rows of [mission.frames, ...mission.channels]) {
      for (let row = 0, last = -Infinity; row < rows.count; last = rows.time(row++)) {
        if (!(rows.time(row) >= last && rows.time(row) < Infinity))
          throw new Error(`Row ${row} is out of time order.`);
      }
    }
    mission.timeAtUtc(stateAt(mission, random() * mission.end).utc ?? 0);
  },
};
