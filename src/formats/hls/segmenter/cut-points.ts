import { readPacketHeader } from '../../misb/packet-header';
import { ptsDifference, TICKS_PER_SECOND } from '../../mpegts/clock';
import { gatherPes } from '../../mpegts/collect-pes';
import { Demuxer } from '../../mpegts/demuxer';
import type { Program, VideoCodec } from '../../mpegts/program';
import { createPictureScanner } from '../../video/picture-scanner';

/** Where a picture starts, or with no video a PES packet of KLV. */
export interface CutPoint {
  offset: number;
  /** Seconds since the first point, on a clock that never jumps. */
  time: number;
  /** A segment that starts here can be decoded on its own. */
  independent: boolean;
  /** The stream's own clock jumps here. */
  jumps: boolean;
}

const LONGEST_STEP_SECONDS = 10;
/** Without DTS, B-frames make the clock step back by less than this. */
const LONGEST_REORDER_SECONDS = 0.5;
/** Video that is declared but sends no picture for this long leaves the cutting to the KLV. */
const VIDEO_SILENCE_SECONDS = 3;
const TICKS_PER_MICROSECOND = TICKS_PER_SECOND / 1e6;

/** Measures the steps of a 90 kHz clock that wraps, jumps and is sent out of order. */
class Steps {
  private latest: number | null = null;

  /** Seconds since the latest reading; null at a jump. */
  to(ticks: number, mayStepBack: boolean): number | null {
    const step = ptsDifference(ticks, this.latest ?? ticks) / TICKS_PER_SECOND;
    if (step < 0 && mayStepBack && step > -LONGEST_REORDER_SECONDS) return 0;
    this.latest = ticks;
    return step < 0 || step > LONGEST_STEP_SECONDS ? null : step;
  }
}

/** Finds the places at which a transport stream can be cut, and their times. */
export class CutPointFinder {
  /** Seconds from one point to the next, as last seen. */
  interval = 1 / 30;
  private time = 0;
  private video: { pid: number; codec: VideoCodec; scanner: { flush(): void } } | null = null;
  private klvPid: number | null = null;
  private readonly videoSteps = new Steps();
  private readonly klvSteps = new Steps();
  private klvSecondsSincePicture = 0;
  private readonly demuxer = new Demuxer({
    programs: (programs) => {
      this.follow(programs);
      this.onPrograms(programs);
    },
  });

  constructor(
    private readonly onPoint: (point: CutPoint) => void,
    private readonly onPrograms: (programs: Program[]) => void,
  ) {}

  push(packets: Uint8Array): void {
    this.demuxer.push(packets);
  }

  flush(): void {
    this.demuxer.flush();
    this.video?.scanner.flush();
  }

  private follow(programs: Program[]): void {
    const has = (kind: string) => (program: Program) =>
      program.streams.some((stream) => stream.kind === kind);
    const streams = (programs.find(has('klv')) ?? programs.find(has('video')) ?? programs[0])?.streams ?? [];
    const video = streams.find((stream) => stream.kind === 'video');
    const klv = streams.find(({ kind }) => kind === 'klv') ?? streams.find(({ kind }) => kind === 'private');
    if (video?.pid !== this.video?.pid || video?.codec !== this.video?.codec) {
      if (this.video) this.demuxer.ignore(this.video.pid);
      this.video?.scanner.flush();
      this.video = video ? this.listenToVideo(video.pid, video.codec) : null;
    }
    if (klv && klv.pid !== this.klvPid) this.listenToKlv(klv.pid);
  }

  private listenToVideo(pid: number, codec: VideoCodec) {
    const scanner = createPictureScanner(codec, ({ offset, pts, dts, entry }) => {
      const ticks = dts ?? pts;
      const step = ticks === null ? this.interval : this.videoSteps.to(ticks, entry !== 'closed');
      const wasSilent = this.klvSecondsSincePicture > VIDEO_SILENCE_SECONDS;
      this.klvSecondsSincePicture = 0;
      this.emit(offset, wasSilent ? 0 : step, entry !== 'none');
    });
    this.demuxer.listen(pid, scanner);
    return { pid, codec, scanner };
  }

  private listenToKlv(pid: number): void {
    if (this.klvPid !== null && this.klvPid !== this.video?.pid) this.demuxer.ignore(this.klvPid);
    this.klvPid = pid;
    const consumer = gatherPes(({ offset, pts }, payload) => {
      const ticks = pts ?? readPacketHeader(payload).timeStamp * TICKS_PER_MICROSECOND;
      if (Number.isNaN(ticks)) return;
      const step = this.klvSteps.to(ticks, true);
      this.klvSecondsSincePicture += step ?? 0;
      if (!this.video || this.klvSecondsSincePicture > VIDEO_SILENCE_SECONDS) this.emit(offset, step, true);
    });
    this.demuxer.listen(pid, consumer);
  }

  private emit(offset: number, step: number | null, independent: boolean): void {
    if (step) this.interval = step;
    this.time += step ?? this.interval;
    this.onPoint({ offset, time: this.time, independent, jumps: step === null });
  }
}
