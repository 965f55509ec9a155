import { Demuxer } from '../../formats/mpegts/demuxer';
import { isVideoStreamId } from '../../formats/mpegts/pes-reader';
import type { ElementaryStream, Program, VideoCodec } from '../../formats/mpegts/program';
import { looksLikeKlv } from './klv-stream';
import type { IngestChoices } from './options';

/** With several programs, this much is read to see which of them are on the air. */
const SAMPLE_BYTES = 2 * 1024 ** 2;
/** Tables that have not come by here are not waited for. */
const LONGEST_WAIT_BYTES = 8 * 1024 ** 2;

/** The codec whose parameter set or delimiter starts this payload, for video that no table describes. */
function guessCodec(head: Uint8Array): VideoCodec | null {
  const startCodeEnd = head.indexOf(1);
  const first = startCodeEnd >= 2 ? head[startCodeEnd + 1]! : NaN;
  if (first === 0xb3) return 'mpeg2';
  if ((first === 0x40 || first === 0x46) && head[startCodeEnd + 2] === 1) return 'hevc';
  return first === 0x09 || (first & 0x9f) === 0x07 ? 'h264' : null;
}

export function videoStreamsOf(program: Program | undefined): Extract<ElementaryStream, { kind: 'video' }>[] {
  return program?.streams.filter((stream) => stream.kind === 'video') ?? [];
}

/** Looks at the start of a transport stream, whose tables may come after its first pictures and packets. */
export class Survey {
  /** PIDs on which a PES packet has started. */
  readonly activePids = new Set<number>();
  private declared: Program[] = [];
  private areTablesComplete = false;
  private bytesSeen = 0;
  private readonly guessed = new Map<number, ElementaryStream>();
  private readonly demuxer = new Demuxer({
    programs: (programs, complete) => {
      this.declared = programs;
      this.areTablesComplete = complete;
    },
    unclaimed: (pid, streamId, head) => {
      this.activePids.add(pid);
      const codec = isVideoStreamId(streamId) ? guessCodec(head) : null;
      if (codec) this.guessed.set(pid, { pid, streamType: 0, kind: 'video', codec });
      if (looksLikeKlv(streamId, head)) this.guessed.set(pid, { pid, streamType: 0, kind: 'klv' });
    },
  });

  get isDone(): boolean {
    const hasNoChoice = this.declared.length === 1 && videoStreamsOf(this.declared[0]).length <= 1;
    return this.areTablesComplete
      ? hasNoChoice || this.bytesSeen >= SAMPLE_BYTES
      : this.bytesSeen >= LONGEST_WAIT_BYTES;
  }

  get hasTables(): boolean {
    return this.declared.length > 0;
  }

  /** With no tables, one program of whatever was recognised. */
  get programs(): Program[] {
    if (this.hasTables || this.guessed.size === 0) return this.declared;
    return [{ number: 0, pmtPid: 0, pcrPid: 0, streams: [...this.guessed.values()] }];
  }

  push(chunk: Uint8Array): void {
    this.demuxer.push(chunk);
    this.bytesSeen += chunk.length;
  }

  flush(): void {
    this.demuxer.flush();
  }

  /** The user's choice if it is there; else the first program with KLV and video, KLV counting for more. */
  chooseProgram(programs: Program[], choices: IngestChoices): Program | undefined {
    const hasKlv = ({ pid, kind }: ElementaryStream) =>
      kind === 'klv' || this.guessed.get(pid)?.kind === 'klv';
    const isActive = ({ pid }: ElementaryStream) => this.activePids.has(pid);
    const merit = (program: Program) =>
      32 * Number(program.number === choices.program) +
      16 * Number(program.streams.some(({ pid }) => pid === choices.videoPid)) +
      8 * Number(program.streams.filter(hasKlv).some(isActive)) +
      4 * Number(videoStreamsOf(program).some(isActive)) +
      2 * Number(program.streams.some(hasKlv)) +
      Number(videoStreamsOf(program).length > 0);
    return programs.toSorted((a, b) => merit(b) - merit(a))[0];
  }
}
