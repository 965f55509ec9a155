import { concatBytes } from '../../formats/bytes';
import { TICKS_PER_SECOND } from '../../formats/mpegts/clock';
import { Muxer } from '../../formats/mpegts/muxer';
import { DECLARATIONS } from '../../formats/mpegts/muxer-streams';
import type { MuxStream } from '../../formats/mpegts/muxer-tables';
import type { Pes } from '../../formats/mpegts/pes';
import type { Frame } from '../../mission/frame';
import type { Mission } from '../../mission/mission';
import { SAME_INSTANT } from '../../mission/time-rows';
import { KlvCarriage } from './klv-carriage';
import { REORDER_FRAMES, type ClipPlan } from './plan';
import { tablesFor } from './tables';

/** How long before its decoding time a picture is said to arrive. */
const BUFFER_TICKS = TICKS_PER_SECOND / 2;
const TABLE_SECONDS = 0.25;

/** Puts a stretch's video and audio, as they are read, into one program with its KLV. */
export class ClipWriter {
  readonly audio: MuxStream[];
  private readonly muxer = new Muxer();
  private readonly klv: KlvCarriage;
  private written: Uint8Array[] = [];
  /** This row and all before it have been sent. */
  private sentRow: number;
  /** Where the clip has got to: the nth frame shown, once n frames have been sent. */
  private current: Frame | undefined;
  private tableVersion = 0;
  private tableTime = -Infinity;

  constructor(
    private readonly mission: Mission,
    private readonly plan: ClipPlan,
    private readonly parameterSets: Uint8Array,
  ) {
    const { frames, programs, contents } = mission;
    const streams = programs.find(({ number }) => number === contents.program)?.streams ?? [];
    this.audio = streams
      .filter(({ kind }) => kind === 'audio')
      .map(({ pid, streamType }) => ({ pid, streamType }));
    const end = frames.has(plan.lastRow + 1) ? frames.time(plan.lastRow + 1) - 2 * SAME_INSTANT : mission.end;
    this.klv = new KlvCarriage(mission, frames.time(plan.firstRow), end);
    this.sentRow = plan.firstRow;
  }

  addVideo(pes: Pes): void {
    const previous = this.current;
    const frame = (this.current = this.frameReachedAt(pes.offset));
    if (pes.pid !== frame.pid) return;
    // KLV with no PTS is timed by its place, so each packet follows the picture that it leads up to.
    if (previous && frame.time > previous.time) this.addKlvBefore(previous.time + SAME_INSTANT);
    const streamChanged = previous && (previous.pid !== frame.pid || previous.codec !== frame.codec);
    if (streamChanged) this.tableVersion++;
    if (streamChanged || frame.time - this.tableTime >= TABLE_SECONDS) this.addTables(frame);

    const payload = previous ? pes.payload : concatBytes([this.parameterSets, pes.payload]);
    const decodeTime = pes.dts ?? pes.pts;
    const pcr = decodeTime === null ? undefined : decodeTime - BUFFER_TICKS;
    this.written.push(
      this.muxer.pes({ ...pes, payload, pcr, discontinuity: previous && previous.stretch !== frame.stretch }),
    );
  }

  addAudio(pes: Pes): void {
    if (this.current && !pes.damaged) this.written.push(this.muxer.pes(pes));
  }

  addKlvBefore(time: number): void {
    for (const pes of this.klv.before(time)) this.written.push(this.muxer.pes(pes));
  }

  take(): Uint8Array<ArrayBuffer> {
    const bytes = concatBytes(this.written);
    this.written = [];
    return bytes;
  }

  private addTables({ pid, codec, time }: Frame): void {
    const streams = [{ pid, ...DECLARATIONS[codec] }, ...this.audio, ...this.klv.streams];
    this.written.push(this.muxer.tables(tablesFor(streams, pid), this.tableVersion));
    this.tableTime = time;
  }

  private frameReachedAt(offset: number): Frame {
    const { frames } = this.mission;
    const isSent = (row: number) => row <= this.plan.lastRow && frames.at(row).offset <= offset;
    while (isSent(this.sentRow + 1)) this.sentRow++;
    let sentEarly = 0;
    for (let ahead = 2; ahead <= REORDER_FRAMES; ahead++) if (isSent(this.sentRow + ahead)) sentEarly++;
    return frames.at(this.sentRow + sentEarly);
  }
}
