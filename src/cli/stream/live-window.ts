import type { CutSegment } from '../../formats/hls/segmenter/segmenter';
import { writePlaylist } from '../../formats/hls/write-playlist';

/** RFC 8216 asks a live playlist for at least three segments. */
const FEWEST_LISTED = 3;
/** A player may still ask for segments that have just left the playlist. */
const KEPT_UNLISTED = 6;

/** The newest segments of a feed, and their playlist. */
export class LiveWindow {
  /** In every name, so that no cache or player takes a segment of another run for one of these. */
  private readonly run = Date.now().toString(36);
  private readonly listed: (CutSegment & { uri: string })[] = [];
  private readonly bytesByName = new Map<string, Uint8Array>();
  private firstSequence = 0;
  private discontinuitySequence = 0;
  private ended = false;

  constructor(
    private readonly seconds: number,
    private targetDuration: number,
  ) {}

  add(segment: CutSegment): void {
    const uri = this.nameOf(this.firstSequence + this.listed.length);
    this.listed.push({ ...segment, uri });
    this.bytesByName.set(uri, segment.bytes);
    this.targetDuration = Math.max(this.targetDuration, segment.duration);
    while (this.listed.length > FEWEST_LISTED && this.secondsAfterFirst() >= this.seconds) {
      if (this.listed.shift()!.discontinuity) this.discontinuitySequence++;
      this.bytesByName.delete(this.nameOf(this.firstSequence++ - KEPT_UNLISTED));
    }
  }

  end(): void {
    this.ended = true;
  }

  playlist(): string {
    const { firstSequence, discontinuitySequence, targetDuration, listed, ended } = this;
    return writePlaylist({ firstSequence, discontinuitySequence, targetDuration, segments: listed, ended });
  }

  segment(name: string): Uint8Array | undefined {
    return this.bytesByName.get(name);
  }

  private nameOf(sequence: number): string {
    return `${this.run}-${sequence}.ts`;
  }

  private secondsAfterFirst(): number {
    return this.listed.slice(1).reduce((sum, { duration }) => sum + duration, 0);
  }
}
