import type { ByteSource, SourceSpec } from '../../formats/source/byte-source';
import { openSource } from '../../formats/source/open-source';
import type { FrameIndex } from '../../mission/frame-index';
import type { Mission } from '../../mission/mission';
import type { DecodedPicture, ReadBytes } from '../../workers/decode/protocol';
import type { Player, PlayerListener, ShownFrame } from '../player';
import { Coverage, type Locate } from './coverage';
import { type Outlook, PictureSupply } from './picture-supply';
import { PlayClock } from './play-clock';
import { endOf, frameRateAt, rowShownAt, stepFrom, whyNoPicture } from './positions';
import { entryFor } from './runs';
import { audioStreamOf, Sound } from './sound';
import { StatusReporter } from './status-reporter';
import { Stills } from './stills';

export interface RecordingOptions {
  source: SourceSpec | { read: ReadBytes };
  /** It may still be growing, and may be trimmed at the front. */
  mission: Mission;
  /** Gives a mission whose frames cover this time: `mission`, or a look-ahead on the same timeline. */
  locate: Locate;
  /** The time of the first frame to show. */
  startTime?: number;
}

/** The pointer has come to rest when it has not moved for this long. */
const SCRUB_REST_MS = 120;
/** While playing, the last good picture stays up this long over frames that cannot be decoded. */
const LONGEST_FREEZE_SECONDS = 0.5;
const LOADING_FALLBACK = 'Loading the decoder for this video…';
const UNDECODABLE = 'The video is too damaged here to decode.';

function readerOf(source: RecordingOptions['source']): ReadBytes {
  if ('read' in source) return (offset, length) => source.read(offset, length);
  let opened: ByteSource | undefined;
  return async (offset, length) => (opened ??= await openSource(source)).read(offset, length);
}

/** Shows the frame for the playhead, in an animation frame, as soon as its picture has been decoded. */
class RecordingPlayer implements Player {
  private readonly mission: Mission;
  private readonly read: ReadBytes;
  private readonly coverage: Coverage;
  private readonly supply: PictureSupply;
  private readonly stills: Stills;
  private readonly status: StatusReporter;
  private readonly clock = new PlayClock();
  private sound: Sound | null = null;

  /** The playhead. The frame shown follows it. */
  private time: number;
  private shown: ShownFrame | null = null;
  /** The user has moved the playhead, and its frame is not on screen yet. */
  private isSeeking = true;
  private playing = false;
  private loop = false;
  /** `keyTime` is the key frame being fetched; it is shown even if the pointer has moved on. */
  private scrubbing: { rest: ReturnType<typeof setTimeout>; keyTime?: number } | null = null;
  private animationFrame: number | null = null;
  private isClosed = false;

  constructor(
    private readonly options: RecordingOptions,
    private readonly listener: PlayerListener,
  ) {
    this.mission = options.mission;
    this.time = options.startTime ?? 0;
    this.read = readerOf(options.source);
    this.coverage = new Coverage(options.mission, options.locate, () => this.refresh());
    this.supply = new PictureSupply(this.read, { changed: () => this.schedule(), problem: listener.problem });
    this.stills = new Stills(this.read);
    this.status = new StatusReporter(listener);
    this.refresh();
  }

  play(): void {
    const { mission } = this;
    if (mission.complete && stepFrom(mission, this.time, 1) === undefined) this.seek(mission.start);
    this.setPlaying(true);
  }

  pause(): void {
    if (this.playing && !this.isSeeking && this.shown) this.time = this.shown.time;
    this.setPlaying(false);
  }

  seek(time: number): void {
    this.endScrubbing();
    this.moveTo(time);
  }

  scrub(time: number): void {
    clearTimeout(this.scrubbing?.rest);
    this.scrubbing = { ...this.scrubbing, rest: setTimeout(() => this.seek(this.time), SCRUB_REST_MS) };
    this.moveTo(time);
  }

  step(frames: number): void {
    this.pause();
    let { time } = this;
    const mission = this.coverage.missionAt(time);
    for (let taken = 0; mission && taken < Math.abs(frames); taken++) {
      const next = stepFrom(mission, time, frames > 0 ? 1 : -1);
      const isEndOfIndex = next === undefined && frames > 0 && !this.mission.complete;
      time =
        next ?? (isEndOfIndex ? time + 1 / frameRateAt(mission.frames, mission.frames.endRow - 2) : time);
    }
    this.seek(time);
  }

  setSpeed(speed: number): void {
    this.clock.speed = speed;
    this.clock.reset();
    this.status.set('speed', speed);
  }

  setLoop(loop: boolean): void {
    this.loop = loop;
    this.status.set('loop', loop);
  }

  setMuted(muted: boolean): void {
    this.sound?.close();
    this.sound = muted || this.isClosed ? null : new Sound(this.read, this.listener.problem);
    this.status.set('muted', muted);
  }

  async still(time: number, width: number, exact = false) {
    const { mission } = this;
    const covering =
      time <= mission.indexedUntil ? mission : await this.options.locate(time).catch(() => null);
    return covering && this.stills.get(covering, time, width, exact);
  }

  close(): void {
    this.isClosed = true;
    this.endScrubbing();
    if (this.animationFrame !== null) cancelAnimationFrame(this.animationFrame);
    for (const part of [this.supply, this.stills, this.sound, this.status]) part?.close();
    this.sound = null;
  }

  private setPlaying(playing: boolean): void {
    if (playing === this.playing) return;
    this.playing = playing;
    this.status.set('playing', playing);
    this.startAfresh();
  }

  private moveTo(time: number): void {
    if (Number.isNaN(time)) return;
    this.time = time;
    this.isSeeking = true;
    this.startAfresh();
  }

  private startAfresh(): void {
    this.clock.reset();
    this.sound?.silence();
    this.supply.failure = null;
    this.refresh();
  }

  private endSeeking(): void {
    this.isSeeking = false;
    // Decoding the neighbours would take the processor from drawing this frame.
    setTimeout(() => this.refresh());
  }

  private endScrubbing(): void {
    clearTimeout(this.scrubbing?.rest);
    this.scrubbing = null;
  }

  /** Sets the decoder going now, rather than in the next animation frame. */
  private refresh(): void {
    const mission = this.isClosed ? null : this.missionAtPlayhead();
    if (mission) this.requestRow(mission.frames);
    this.schedule();
  }

  private schedule(): void {
    if (!this.isClosed) this.animationFrame ??= requestAnimationFrame((now) => this.tick(now));
  }

  private tick(now: number): void {
    this.animationFrame = null;
    const isRunning = this.playing && !this.scrubbing;
    if (isRunning) this.schedule();
    if (isRunning && !this.isSeeking) this.advance(now);
    const mission = this.missionAtPlayhead();
    const isShown = mission !== null && this.show(mission, this.requestRow(mission.frames));
    if (isShown && this.isSeeking && !this.scrubbing) this.endSeeking();
    if (isShown && isRunning && this.playing) this.sound?.follow(mission, this.time, this.clock.speed);
    if (!isShown && this.supply.isLoadingFallback) this.status.set('message', LOADING_FALLBACK);
    this.status.setWaiting(!isShown);
    this.status.set('decoder', this.supply.decoderName);
    this.status.set('hasAudio', audioStreamOf(this.mission) !== undefined);
  }

  private missionAtPlayhead(): Mission | null {
    this.time = Math.max(this.time, this.mission.start);
    const mission = this.coverage.missionAt(this.time);
    if (mission) this.time = Math.min(this.time, this.mission.complete ? endOf(mission) : mission.end);
    return mission;
  }

  private advance(now: number): void {
    const mission = this.missionAtPlayhead();
    if (!mission) return this.clock.hold();
    const { frames } = mission;
    const time = this.clock.advance(
      frames,
      this.time,
      now,
      (row) => this.pictureAt(frames, row) !== undefined,
    );
    const isAtEnd = this.mission.complete && this.time >= endOf(this.mission);
    if (!isAtEnd) this.time = time;
    else if (this.pictureAt(frames, rowShownAt(frames, this.time)) === undefined) return;
    else if (this.loop) this.moveTo(this.mission.start);
    else this.setPlaying(false);
  }

  /** Undefined while it is still to come, and null where there will be none. */
  private pictureAt(frames: FrameIndex, row: number): DecodedPicture | null | undefined {
    if (entryFor(frames, row) < 0) return null;
    const picture = this.supply.cache.get(frames.at(row));
    return picture === undefined && this.supply.failure !== null ? null : picture;
  }

  /** Chooses the row to show, or -1 for none, and has it decoded. */
  private requestRow(frames: FrameIndex): number {
    const { scrubbing, clock } = this;
    let row = clock.rowAt(frames, this.time);
    if (scrubbing && this.pictureAt(frames, row) === undefined) {
      scrubbing.keyTime ??= frames.time(entryFor(frames, row));
      row = rowShownAt(frames, scrubbing.keyTime);
    }
    if (row >= 0) this.supply.want(frames, row, this.outlook(), clock.speed);
    return row;
  }

  private outlook(): Outlook {
    if (this.scrubbing) return 'scrubbing';
    if (!this.playing) return this.isSeeking ? 'seeking' : 'paused';
    return this.clock.isSkimming ? 'skimming' : 'playing';
  }

  /** Returns false if the picture is not there yet. */
  private show(mission: Mission, row: number): boolean {
    const { frames } = mission;
    const { shown, supply } = this;
    const picture = this.pictureAt(frames, row);
    if (picture === undefined) return false;
    if (this.scrubbing) this.scrubbing.keyTime = undefined;
    const time = row < 0 ? Math.min(this.time, mission.end) : frames.time(row);
    const mayFreeze = this.playing && !this.isSeeking && row >= 0 && !picture;
    if (mayFreeze && shown?.picture && time - shown.time < LONGEST_FREEZE_SECONDS) return true;

    const problem = row < 0 ? whyNoPicture(frames, time) : (supply.failure ?? UNDECODABLE);
    this.status.set('message', picture ? null : problem);
    if (shown?.time === time && shown.picture === picture && shown.mission === mission) return true;
    this.shown = { time, picture, mission };
    this.listener.frame(this.shown);
    supply.cache.setOnScreen(picture);
    return true;
  }
}

/** The player shows the first frame, paused. */
export function createRecordingPlayer(options: RecordingOptions, listener: PlayerListener): Player {
  return new RecordingPlayer(options, listener);
}
