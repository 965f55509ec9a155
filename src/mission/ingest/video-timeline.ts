import { ptsDifference, TICKS_PER_SECOND, wrapPts } from '../../formats/mpegts/clock';
import type { VideoCodec } from '../../formats/mpegts/program';
import type { Problem } from '../../formats/problem';
import type { CodedPicture } from '../../formats/video/picture';
import type { Frame } from '../frame';
import { RecentVideo, type Stretch } from './recent-video';

const LONGEST_GAP_SECONDS = 10;
/** With no DTS, B-frames make the PTS step back by less than this, or than REORDER_FRAMES. */
const LONGEST_REORDER_TICKS = TICKS_PER_SECOND / 2;
const REORDER_FRAMES = 8;
/** Video that has no key frame this far in is put on the timeline all the same. */
const LONGEST_WAIT_FOR_ENTRY_FRAMES = 2000;
/** KLV that flows this long with no picture shows that time has truly passed. */
const SHORTEST_VIDEO_PAUSE_TICKS = 2 * TICKS_PER_SECOND;

const PTS_JUMP: Problem = {
  code: 'pts-jump',
  severity: 'warning',
  cause: 'The video clock (PTS) jumps, as when recordings are joined or an encoder restarts.',
  action: 'The timeline carries on without a break. The time of day may jump there.',
};

export interface VideoTrack {
  pid: number;
  codec: VideoCodec;
}

interface TimedPicture extends CodedPicture {
  pts: number;
}

export interface TimelineHost {
  frame(frame: Frame): void;
  report(problem: Problem, time: number): void;
  /** The time of the first decodable frame, which has this PTS. */
  startTime(pts: number): number;
  /** Seconds of KLV that flowed before this place in the stream. */
  klvSecondsBefore(offset: number): number;
}

const decodeStamp = (picture: TimedPicture) => picture.dts ?? picture.pts;

const indexOfEntry = (pictures: TimedPicture[]) => pictures.findIndex(({ entry }) => entry !== 'none');

function earliestOf(pictures: TimedPicture[]): TimedPicture {
  return pictures.reduce((a, b) => (ptsDifference(b.pts, a.pts) < 0 ? b : a));
}

/** B-frames that follow a key frame but are shown before it can be decoded only if its GOP is closed. */
function firstDecodableOf(pictures: TimedPicture[]): TimedPicture {
  const index = indexOfEntry(pictures);
  if (index < 0) return earliestOf(pictures);
  return pictures[index]!.entry === 'closed' ? earliestOf(pictures.slice(index)) : pictures[index]!;
}

/** Gives each picture its time on one continuous timeline, through wraps and jumps of the PTS. */
export class VideoTimeline {
  readonly recent = new RecentVideo();
  private stretch: Stretch | null = null;
  private track: VideoTrack | null = null;
  /** The first pictures of a stretch, held until it is known which of them is shown first. */
  private opening: TimedPicture[] = [];
  private pauseBeforeOpening = 0;
  private last: TimedPicture | null = null;
  private beforeJump: TimedPicture | null = null;
  private klvSecondsAtLast = 0;
  private interval = TICKS_PER_SECOND / 30;
  private lastStep = NaN;
  /** From a picture's DTS to the PTS of the frame that is then due, in ticks. */
  private reorderDelay = 0;
  /** No picture still to come is shown before this time, if the stream has DTS or no B-frames. */
  decodedUntil = -Infinity;

  constructor(
    private readonly host: TimelineHost,
    private readonly longestGap = LONGEST_GAP_SECONDS,
  ) {}

  /** Seconds by which a picture may come out of order. */
  get reorderSeconds(): number {
    return this.longestReorder() / TICKS_PER_SECOND;
  }

  add(coded: CodedPicture, track: VideoTrack): void {
    const picture = { ...coded, pts: coded.pts ?? this.nextPts() };
    const klvSeconds = this.host.klvSecondsBefore(coded.offset);
    const pause = (klvSeconds - this.klvSecondsAtLast) * TICKS_PER_SECOND;
    const isSameTrack = track.pid === this.track?.pid && track.codec === this.track.codec;
    if (isSameTrack && this.continues(this.last!, picture, pause)) {
      this.learnInterval(picture);
    } else if (isSameTrack && this.isAfterStrayPts(picture)) {
      const stray = this.opening.pop()!;
      this.place({
        ...stray,
        pts: wrapPts(decodeStamp(this.beforeJump!) + this.interval + this.reorderDelay),
        dts: null,
      });
    } else {
      // Pictures before the first key frame that lie beyond a jump are of no use.
      if (this.stretch) this.open();
      this.opening = [];
      this.beforeJump = this.last;
      this.pauseBeforeOpening = pause > SHORTEST_VIDEO_PAUSE_TICKS ? Math.round(pause) : 0;
      this.track = track;
      this.opening.push(picture);
    }
    if (this.opening.length === 0) this.place(picture);
    else if (this.opening.at(-1) !== picture) this.opening.push(picture);
    if (this.isOpeningKnown()) this.open();
    this.last = picture;
    this.klvSecondsAtLast = klvSeconds;
  }

  /** Starts the stretch whose first pictures are being held, if there is one. */
  open(): void {
    const { opening, stretch: previous } = this;
    const first = opening[0];
    if (!first) return;
    const earliest = earliestOf(opening);
    const origin = previous ? earliest : firstDecodableOf(opening);
    const ticks = previous
      ? previous.lastTicks + Math.max(this.interval, this.pauseBeforeOpening)
      : Math.round(this.host.startTime(origin.pts) * TICKS_PER_SECOND);
    if (previous) this.host.report(PTS_JUMP, ticks / TICKS_PER_SECOND);
    this.stretch = this.recent.addStretch(origin.pts, ticks);
    this.reorderDelay = Math.max(0, ptsDifference(earliest.pts, decodeStamp(first)));
    this.opening = [];
    for (const picture of opening) this.place(picture);
  }

  private longestReorder(): number {
    return Math.max(LONGEST_REORDER_TICKS, REORDER_FRAMES * this.interval);
  }

  private nextPts(): number {
    return this.last ? wrapPts(this.last.pts + this.interval) : 0;
  }

  private continues(last: TimedPicture, picture: TimedPicture, pause: number): boolean {
    const step = ptsDifference(decodeStamp(picture), decodeStamp(last));
    if (step < 0) return picture.entry !== 'closed' && -step <= this.longestReorder();
    const isKlvWitness = Math.abs(step - pause) <= SHORTEST_VIDEO_PAUSE_TICKS + pause / 8;
    return step <= Math.max(this.longestGap * TICKS_PER_SECOND, 3 * this.interval) || isKlvWitness;
  }

  /** One picture with a corrupt PTS is no jump: the next goes on where the one before left off. */
  private isAfterStrayPts(picture: TimedPicture): boolean {
    return this.stretch !== null && this.opening.length === 1 && this.continues(this.beforeJump!, picture, 0);
  }

  private learnInterval(picture: TimedPicture): void {
    const step = Math.abs(ptsDifference(decodeStamp(picture), decodeStamp(this.last!)));
    if (step > 0 && !(Math.abs(step - this.lastStep) > step / 8)) this.interval = step;
    this.lastStep = step;
  }

  private isOpeningKnown(): boolean {
    const { opening } = this;
    if (this.stretch) return opening.length >= REORDER_FRAMES;
    const entry = indexOfEntry(opening);
    const hasEntry = entry >= 0 && opening.length >= entry + REORDER_FRAMES;
    return hasEntry || opening.length >= LONGEST_WAIT_FOR_ENTRY_FRAMES;
  }

  private place(picture: TimedPicture): void {
    const stretch = this.stretch!;
    const { pid, codec } = this.track!;
    const { pts, offset, entry, stamp, damaged } = picture;
    const ticks = stretch.ticks + ptsDifference(pts, stretch.pts);
    const decodeTicks = ticks - ptsDifference(pts, decodeStamp(picture));
    stretch.pts = pts;
    stretch.ticks = ticks;
    stretch.firstTicks = Math.min(stretch.firstTicks, ticks);
    stretch.lastTicks = Math.max(stretch.lastTicks, ticks);
    this.decodedUntil = decodeTicks / TICKS_PER_SECOND;
    const time = ticks / TICKS_PER_SECOND;
    const frame = { time, pts, offset, entry, stamp, damaged, pid, codec, stretch: stretch.index };
    this.recent.addPicture(frame, (decodeTicks + this.reorderDelay) / TICKS_PER_SECOND);
    this.host.frame(frame);
  }
}
