import { ByteBuffer, concatBytes } from '../../bytes';
import { PACKET_BYTES, PAT_PID, pidOf } from '../../mpegts/packet';
import { WholePackets } from '../../mpegts/whole-packets';
import { type CutPoint, CutPointFinder } from './cut-points';
import { LatestTables } from './latest-tables';

export interface CutSegment {
  bytes: Uint8Array<ArrayBuffer>;
  /** Seconds. */
  duration: number;
  /** Its clock does not continue that of the segment before. */
  discontinuity: boolean;
}

/** Key frames that come slightly early, as at 29.97 frames a second, must not double the length. */
const TARGET_TOLERANCE = 0.9;
/** Past these a segment is cut with no key frame, so that the feed keeps moving and memory stays bounded. */
const LONGEST_SECONDS = 12;
const LARGEST_BYTES = 64 * 1024 ** 2;
/** Tables are noted in steps this small, so that those put at a cut are the ones that held there. */
const STEP_BYTES = 32 * PACKET_BYTES;

/**
 * Cuts a transport stream into HLS segments at key frames. Every packet goes out unchanged and in order.
 * All that is added is a copy of the program tables, at the start of a segment that lacks them.
 */
export class Segmenter {
  /** Whether any picture, or KLV with a time, has been found. */
  hasContent = false;
  private readonly input = new WholePackets();
  private readonly tables = new LatestTables();
  private readonly points = new CutPointFinder(
    (point) => this.consider(point),
    (programs) => this.tables.follow(programs),
  );
  private readonly pending = new ByteBuffer();
  /** Where in the stream the pending bytes start. */
  private offset = 0;
  private tablesAtStart: Uint8Array = new Uint8Array();
  private startTime = 0;
  private lastTime = 0;
  private discontinuity = false;

  constructor(
    private readonly targetSeconds: number,
    private readonly onSegment: (segment: CutSegment) => void,
  ) {}

  push(chunk: Uint8Array): void {
    this.read(this.input.push(chunk));
  }

  /** Gives out what is pending: the stream has ended, or has fallen silent. */
  flush(): void {
    this.read(this.input.push(new Uint8Array(), true));
    this.points.flush();
    if (this.hasContent) this.cut(this.pending.length, this.lastTime + this.points.interval);
  }

  private read(packets: Uint8Array): void {
    for (let start = 0; start < packets.length; start += STEP_BYTES) {
      const step = packets.subarray(start, start + STEP_BYTES);
      this.pending.append(step);
      this.points.push(step);
      this.tables.read(step);
      if (this.pending.length > LARGEST_BYTES) this.cut(this.pending.length, this.lastTime);
    }
  }

  private consider({ offset, time, independent, jumps }: CutPoint): void {
    const wanted = independent
      ? this.targetSeconds * TARGET_TOLERANCE
      : Math.max(LONGEST_SECONDS, this.targetSeconds);
    if (jumps || time - this.startTime >= wanted) this.cut(this.withTablesBefore(offset - this.offset), time);
    this.discontinuity ||= jumps;
    this.lastTime = time;
    this.hasContent = true;
  }

  private withTablesBefore(position: number): number {
    let start = position;
    while (start > 0 && this.tables.carries(pidOf(this.pending.bytes, start - PACKET_BYTES)))
      start -= PACKET_BYTES;
    return start;
  }

  private cut(length: number, time: number): void {
    if (length <= 0) return;
    const body = this.pending.bytes.subarray(0, length);
    const known = this.tablesAtStart.length > 0 ? this.tablesAtStart : this.tables.packets();
    const bytes = concatBytes([this.startsWithTables(body) ? [] : known, body]);
    const duration = Math.max(time - this.startTime, this.points.interval);
    if (this.hasContent) this.onSegment({ bytes, duration, discontinuity: this.discontinuity });
    this.pending.consume(length);
    this.offset += length;
    this.tablesAtStart = this.tables.packets();
    this.startTime = time;
    this.discontinuity = false;
  }

  private startsWithTables(body: Uint8Array): boolean {
    const second = pidOf(body, PACKET_BYTES);
    return pidOf(body, 0) === PAT_PID && second !== PAT_PID && this.tables.carries(second);
  }
}
