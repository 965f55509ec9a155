// What the decode worker parses: the pictures of a run, their parameter sets, and audio.
import { cutAudio } from '../../src/formats/audio/audio-cutter';
import { bytesSource } from '../../src/formats/source/open-source';
import { indexSource } from '../../src/mission/ingest/index-source';
import { rowShownAt, stepFrom } from '../../src/playback/recording/positions';
import { endFor, planRun } from '../../src/playback/recording/runs';
import { RunPictures } from '../../src/workers/decode/run-pictures';
import { PIDS } from '../../synthetic/carriage';
import { mux } from '../../synthetic/multiplex';
import { makeRecording } from '../../synthetic/recording';
import { batchUnits } from '../../synthetic/repackage';
import type { FuzzTarget } from '../target';

export const target: FuzzTarget = {
  async seeds() {
    const videos = ['h264-open-gop', 'h264-intra-refresh', 'hevc', 'mpeg2-interlaced'] as const;
    const recordings = await Promise.all(videos.map((video) => makeRecording({ video, audio: 'aac' })));
    return recordings.flatMap((recording) => [recording.bytes, mux(batchUnits(recording, PIDS.video, 3))]);
  },

  async read(bytes, random) {
    const source = bytesSource('input', bytes);
    const mission = await indexSource(source);
    const { frames } = mission;
    const row = rowShownAt(frames, stepFrom(mission, random() * mission.end, random() < 0.5 ? 1 : -1) ?? 0);
    if (row < 0) return;
    const pictures = new RunPictures(planRun(frames, row, endFor(frames, row)).run, source.read, new Map());
    await pictures.at(Infinity);
    cutAudio(bytes, { pid: PIDS.audio, pts: frames.at(row).pts, seconds: 1 });
  },
};
