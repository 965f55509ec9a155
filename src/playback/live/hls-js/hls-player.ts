import type { VideoCodec } from '../../../formats/mpegts/program';
import { VIDEO_CODECS } from '../../../formats/video/codecs';
import type { PlayerListener } from '../../player';
import { rowShownAt } from '../../recording/positions';
import { entryFor } from '../../recording/runs';
import { audioStreamOf } from '../../recording/sound';
import type { Engine } from '../engine';
import { hlsStopped } from '../feed-problems';
import { HlsRun } from './hls-run';
import type { Reading } from '../reading';

/** An element that shows nothing new for this many checks, though it has data, is stuck. */
const WATCHDOG = { intervalMs: 500, checks: 12, checksAtEdge: 2 };
/** The browser decodes a frame only once it has some that follow, and at the live edge they may never come. */
const FRAMES_TO_DECODE_ONE = 24;
/** Lands inside the frame whatever the rounding. */
const INTO_FRAME_SECONDS = 0.002;
const PLAYBACK_RATES = { least: 1 / 16, most: 16 };
const MEDIA_TYPES: Partial<Record<VideoCodec, string>> = {
  h264: 'video/mp4; codecs="avc1.42E01E"',
  hevc: 'video/mp4; codecs="hvc1.1.6.L93.B0"',
};

/** Something else must show the frame at `time`. `isFault`: the browser refused the video, or stopped on it. */
export type GiveUp = (time: number, isFault: boolean) => void;

export function hlsCanPlay(codec: VideoCodec): boolean {
  const type = MEDIA_TYPES[codec];
  const canReadFrames =
    'VideoFrame' in globalThis && 'requestVideoFrameCallback' in HTMLVideoElement.prototype;
  return (
    type !== undefined && canReadFrames && 'MediaSource' in globalThis && MediaSource.isTypeSupported(type)
  );
}

/** Plays a reading through hls.js and a video element, and gives each picture with the time of that very frame. */
export class HlsPlayer implements Engine {
  private run: HlsRun | null = null;
  /** The frame being sought; -1 once it is shown. */
  private wantedRow = -1;
  private isPositioned = false;
  private shown: { row: number; time: number; image: VideoFrame } | null = null;
  private nextScrub: number | null = null;
  private playing = false;
  private speed = 1;
  private stuckChecks = 0;
  private readonly watchdog = setInterval(() => this.checkProgress(), WATCHDOG.intervalMs);
  private readonly stopWatching: () => void;

  constructor(
    private readonly reading: Reading,
    time: number,
    private muted: boolean,
    private readonly listener: PlayerListener,
    private readonly giveUp: GiveUp,
  ) {
    this.stopWatching = reading.watch(() => this.extend());
    this.seek(time);
  }

  play(): void {
    this.playing = true;
    this.drive();
  }

  pause(): void {
    this.playing = false;
    this.drive();
  }

  seek(time: number): void {
    this.nextScrub = null;
    const { frames } = this.reading.mission;
    const row = rowShownAt(frames, time);
    this.goTo(row >= 0 ? row : frames.rowAt(time));
  }

  scrub(time: number): void {
    if (this.wantedRow < 0) this.seek(time);
    else this.nextScrub = time;
  }

  step(frames: number): void {
    this.pause();
    this.goTo(this.currentRow + frames);
  }

  setSpeed(speed: number): void {
    this.speed = Math.max(PLAYBACK_RATES.least, Math.min(speed, PLAYBACK_RATES.most));
    this.drive();
  }

  /** Sound is given to the element only while it is wanted, since a gap in it would stop the picture too. */
  setMuted(muted: boolean): void {
    if (muted === this.muted) return;
    this.muted = muted;
    this.endRun();
    this.goTo(this.currentRow);
  }

  close(): void {
    clearInterval(this.watchdog);
    this.stopWatching();
    this.endRun();
    this.shown?.image.close();
  }

  private get currentRow(): number {
    return this.wantedRow >= 0 ? this.wantedRow : (this.shown?.row ?? 0);
  }

  private goTo(wanted: number): void {
    const { frames } = this.reading.mission;
    const firstEntry = frames.entryAfter(frames.firstRow - 1);
    const row = Math.max(firstEntry, Math.min(wanted, frames.endRow - 1));
    const entry = entryFor(frames, row);
    this.wantedRow = row;
    if (entry < 0) return this.stop(null);
    this.isPositioned = false;
    this.stuckChecks = 0;
    this.listener.status({ waiting: true });
    const isAtHand =
      this.run && (this.run.bufferedTimeOf(row) >= 0 || (row >= this.run.endRow && entry <= this.run.endRow));
    if (!isAtHand) this.startRun(entry);
    this.extend();
    this.drive();
  }

  private startRun(firstRow: number): void {
    const { mission } = this.reading;
    const audio = this.muted ? undefined : audioStreamOf(mission);
    this.endRun();
    const run = new HlsRun(this.reading, firstRow, audio?.codec === 'aac' ? audio.pid : null, {
      buffered: () => this.drive(),
      failed: (reason) => queueMicrotask(() => run === this.run && this.stop(reason)),
    });
    this.run = run;
    const { video } = run;
    const onFrame: VideoFrameRequestCallback = (_, { mediaTime }) => {
      if (run !== this.run) return;
      video.requestVideoFrameCallback(onFrame);
      this.capture(run, mediaTime);
    };
    video.requestVideoFrameCallback(onFrame);
    // The frame callback stays silent if a seek ends on the frame that was there, or if the last is dropped.
    video.onseeked = () => requestAnimationFrame(() => this.capture(run, video.currentTime));
    video.onended = () => this.finishRun(run);
    video.onwaiting = () => this.listener.status({ waiting: true });
    video.muted = this.muted;
    this.listener.status({ decoder: `${VIDEO_CODECS[mission.frames.at(firstRow).codec].name}, hls.js` });
  }

  private endRun(): void {
    this.run?.close();
    this.run = null;
  }

  private finishRun(run: HlsRun): void {
    if (run !== this.run || !this.playing || this.wantedRow >= 0) return;
    const { frames } = this.reading.mission;
    if (frames.has(run.endRow)) return this.stop(null);
    this.pause();
    if (this.shown?.row !== run.endRow - 1) this.goTo(run.endRow - 1);
    this.listener.status({ playing: false });
  }

  private extend(): void {
    const { frames } = this.reading.mission;
    if (frames.has(this.currentRow)) this.run?.extend(frames.time(this.currentRow));
  }

  /** Brings the element into the state wanted, as far as it has the data. */
  private drive(): void {
    if (!this.run) return;
    const { video } = this.run;
    const mediaTime = this.isPositioned ? NaN : this.run.bufferedTimeOf(this.wantedRow);
    if (!Number.isNaN(mediaTime)) {
      video.currentTime = mediaTime + INTO_FRAME_SECONDS;
      this.isPositioned = true;
    }
    video.playbackRate = this.speed;
    if (!this.playing || !this.isPositioned) video.pause();
    // It rejects when a pause comes first. If it is refused outright, the watchdog notices.
    else if (video.paused && !video.ended) video.play().catch(() => undefined);
  }

  private capture(run: HlsRun, roughTime: number): void {
    const { video } = run;
    if (run !== this.run || !this.isPositioned || video.seeking || video.readyState < video.HAVE_CURRENT_DATA)
      return;
    const image = frameOf(video);
    if (!image) return;
    // Under load the callback's time can be a frame off. Not every browser stamps the frame itself, though.
    const stamped = image.timestamp / 1e6;
    const row = run.rowAt(stamped > 0 ? stamped : roughTime);
    const isWanted = this.playing ? this.wantedRow >= 0 || row !== this.shown?.row : row === this.wantedRow;
    if (row < 0 || !isWanted) return image.close();
    this.show(row, image);
  }

  private show(row: number, image: VideoFrame): void {
    const { mission } = this.reading;
    const previous = this.shown;
    const time = mission.frames.time(row);
    const { width, height } = image.visibleRect!;
    this.shown = { row, time, image };
    this.wantedRow = -1;
    this.stuckChecks = 0;
    this.listener.status({ waiting: false });
    const picture = { image, width, height, aspectRatio: image.displayWidth / image.displayHeight };
    this.listener.frame({ time, mission, picture });
    previous?.image.close();
    if (this.nextScrub !== null) this.seek(this.nextScrub);
  }

  private checkProgress(): void {
    this.extend();
    this.drive();
    const { frames, complete } = this.reading.mission;
    const hasData = complete || frames.has(this.currentRow + FRAMES_TO_DECODE_ONE);
    const isDue = !document.hidden && (this.playing ? hasData : this.wantedRow >= 0);
    this.stuckChecks = isDue ? this.stuckChecks + Math.min(1, this.playing ? this.speed : 1) : 0;
    if (!hasData && this.stuckChecks > WATCHDOG.checksAtEdge) this.stop(null);
    else if (this.stuckChecks > WATCHDOG.checks) this.stop('noProgress');
  }

  private stop(fault: string | null): void {
    const { frames, start } = this.reading.mission;
    const time = frames.has(this.currentRow) ? frames.time(this.currentRow) : start;
    clearInterval(this.watchdog);
    this.endRun();
    if (fault) this.listener.problem(hlsStopped(fault), time);
    queueMicrotask(() => this.giveUp(time, fault !== null));
  }
}

function frameOf(video: HTMLVideoElement): VideoFrame | null {
  try {
    return new VideoFrame(video);
  } catch {
    // The browser takes a hidden tab's frames away.
    return null;
  }
}
