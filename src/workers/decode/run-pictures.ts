import { concatBytes } from '../../formats/bytes';
import { ptsDifference } from '../../formats/mpegts/clock';
import { Demuxer } from '../../formats/mpegts/demuxer';
import { PACKET_BYTES, SYNC_BYTE } from '../../formats/mpegts/packet';
import { createPictureCutter, type CutPicture, type ParameterSets } from '../../formats/video/picture-cutter';
import type { VideoFormat } from '../../formats/video/syntax';
import type { ReadBytes, Run } from './protocol';

export interface RunPicture extends CutPicture {
  /** Its place in the run's frames, or past their end if it is only referred to. */
  index: number;
  format: VideoFormat;
}

/** Half a frame at 120 frames a second. A derived PTS depends a little on where reading began. */
const SAME_PTS_TICKS = 375;
const SMALLEST_READ_BYTES = 128 * 1024;
const LARGEST_READ_BYTES = 1024 ** 2;
/** How far from the stream's start parameter sets are looked for, and past a run's last picture its end. */
const LONGEST_SEARCH_BYTES = 32 * 1024 ** 2;

const NULL_PACKET = [SYNC_BYTE, 0x1f, 0xff, 0x10, ...new Uint8Array(PACKET_BYTES - 4)];
/** Puts the demuxer in step, so that it takes the first packet read even if junk follows it. */
const LEAD_IN = concatBytes(Array(8).fill(NULL_PACKET));

/** The coded pictures of a run in decode order, read from the source as they are asked for. */
export class RunPictures {
  private readonly pictures: RunPicture[] = [];
  private readonly unreadByOffset = new Map<number, number[]>();
  private readonly lastOffset: number;
  private readonly awaitedOffset: number;
  private readonly reading: AsyncGenerator<void>;
  private isComplete = false;

  constructor(
    readonly run: Run,
    private readonly read: ReadBytes,
    private readonly parameterSets: ParameterSets,
  ) {
    run.frames.forEach(({ offset }, index) => {
      this.unreadByOffset.set(offset, [...(this.unreadByOffset.get(offset) ?? []), index]);
    });
    this.lastOffset = run.frames.reduce((last, { offset }) => Math.max(last, offset), 0);
    this.awaitedOffset = run.frames[run.firstWanted]?.offset ?? this.lastOffset;
    this.reading = this.readRun();
  }

  /** Undefined past the last. */
  async at(position: number): Promise<RunPicture | undefined> {
    while (position >= this.pictures.length && !this.isComplete) {
      if ((await this.reading.next()).done) this.isComplete = true;
    }
    return this.pictures[position];
  }

  private async *readRun(): AsyncGenerator<void> {
    const { run, parameterSets } = this;
    const hadParameterSets = parameterSets.size > 0;
    const readPictures = () => this.cut(run.entryOffset, this.lastOffset, (picture) => this.add(picture));
    yield* readPictures();
    if (this.pictures.length > 0 || hadParameterSets) return;
    yield* this.cut(run.streamOffset, run.streamOffset, ({ format }) => format === null);
    yield* readPictures();
  }

  /** Yields after each read, until `onPicture` returns false. The source is wanted at least up to `last`. */
  private async *cut(start: number, last: number, onPicture: (picture: CutPicture) => boolean) {
    let wantsMore = true;
    const cutter = createPictureCutter(this.run.codec, this.parameterSets, (picture) => {
      wantsMore &&= onPicture(picture);
    });
    const demuxer = new Demuxer({}, start - LEAD_IN.length);
    demuxer.push(LEAD_IN);
    demuxer.listen(this.run.pid, cutter);
    const readAt = (at: number) => {
      // The frame that is waited for should not wait for the bytes of those after it.
      const goal = at === start ? Math.min(last, this.awaitedOffset) : last;
      const expected = Math.abs(goal - at) + SMALLEST_READ_BYTES;
      return this.read(at, Math.min(expected, LARGEST_READ_BYTES));
    };
    let ahead: Promise<Uint8Array> | null = null;
    for (let at = start; wantsMore && at < last + LONGEST_SEARCH_BYTES;) {
      const bytes: Uint8Array = await (ahead ?? readAt(at));
      if (bytes.length === 0) break;
      at += bytes.length;
      ahead = at <= last ? readAt(at) : null;
      // Its failure matters only if it is awaited.
      ahead?.catch(() => undefined);
      demuxer.push(bytes);
      yield;
    }
    if (!wantsMore) return;
    demuxer.flush();
    cutter.flush();
  }

  /** Returns whether more pictures are needed. */
  private add(picture: CutPicture): boolean {
    const { pictures, run } = this;
    const { format, offset, pts } = picture;
    if (offset > this.lastOffset) return false;
    if (!format || (pictures.length === 0 && picture.entry === 'none')) return true;
    const index = this.claimIndex(picture);
    const isLeading = index === null && pts !== null && ptsDifference(pts, run.frames[0]!.pts) < 0;
    if (!isLeading)
      pictures.push({ ...picture, format, index: index ?? run.frames.length + pictures.length });
    return this.unreadByOffset.size > 0;
  }

  /** A picture is known by its place in the source, and by its PTS only where several may share that place. */
  private claimIndex({ offset, pts, sharesPes }: CutPicture): number | null {
    const { frames } = this.run;
    const candidates = this.unreadByOffset.get(offset) ?? [];
    const hasPts = (index: number) => Math.abs(ptsDifference(pts!, frames[index]!.pts)) < SAME_PTS_TICKS;
    const index = candidates.find((candidate) => !sharesPes || pts === null || hasPts(candidate));
    if (index === undefined) return null;
    candidates.splice(candidates.indexOf(index), 1);
    if (candidates.length === 0) this.unreadByOffset.delete(offset);
    return index;
  }
}
