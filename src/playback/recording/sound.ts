import { TICKS_PER_SECOND, wrapPts } from '../../formats/mpegts/clock';
import type { AudioCodec } from '../../formats/mpegts/program';
import type { Problem } from '../../formats/problem';
import type { Mission } from '../../mission/mission';
import { AUDIO_SAMPLE_RATE, type ReadBytes } from '../../workers/decode/protocol';
import { DecodeWorker } from './decode-worker';

interface Piece {
  buffer: AudioBuffer;
  /** The timeline time of its first sample. */
  start: number;
}

const PIECE_SECONDS = 3;
const SHORTEST_PIECE_SECONDS = 0.1;
/** The next piece is fetched this long before it is due. */
const LEAD_SECONDS = 1.5;
/** How far audio may lie from the video of the same time in a transport stream. */
const MUX_SPREAD_SECONDS = 1.2;
const TAIL_BYTES = 512 * 1024;
const LARGEST_READ_BYTES = 64 * 1024 ** 2;
const LARGEST_DRIFT_SECONDS = 0.15;
/** At other speeds the pitch would be too far off. */
const LARGEST_SPEED_CHANGE = 0.1;

const UNDECODABLE: Problem = {
  code: 'undecodable-audio',
  severity: 'warning',
  cause: 'Audio could not be decoded.',
  action: 'The video plays on in silence there.',
};

/** The first audio stream of the program that holds the video. */
export function audioStreamOf({
  programs,
  contents,
}: Mission): { pid: number; codec: AudioCodec } | undefined {
  const program = programs.find(({ streams }) => streams.some(({ pid }) => pid === contents.videoPid));
  return program?.streams.find((stream) => stream.kind === 'audio');
}

/** Plays a recording's audio in step with the video's clock, which never waits for it. */
export class Sound {
  private readonly context = new AudioContext();
  private worker: DecodeWorker | null = null;
  /** Ties the timeline to the audio clock. A new one is made whenever they drift apart. */
  private tie: { time: number; audioTime: number; speed: number; output: GainNode } | null = null;
  private fetchedUntil = 0;
  private isFetching = false;

  constructor(
    private readonly read: ReadBytes,
    private readonly report: (problem: Problem, time: number) => void,
  ) {}

  /** Call in each animation frame while the video plays. */
  follow(mission: Mission, time: number, speed: number): void {
    if (Math.abs(speed - 1) > LARGEST_SPEED_CHANGE) return this.silence();
    if (this.context.state !== 'running') return void this.context.resume().catch(() => undefined);
    const audioTime = this.context.currentTime - (this.context.outputLatency || 0);
    if (this.tie?.speed !== speed || Math.abs(this.audioTimeOf(time) - audioTime) > LARGEST_DRIFT_SECONDS) {
      this.silence();
      this.tie = { time, audioTime, speed, output: this.context.createGain() };
      this.tie.output.connect(this.context.destination);
      this.fetchedUntil = time;
    }
    if (!this.isFetching && this.fetchedUntil < time + LEAD_SECONDS) void this.queueNextPiece(mission, time);
  }

  silence(): void {
    this.tie?.output.disconnect();
    this.tie = null;
  }

  close(): void {
    this.silence();
    this.dropWorker();
    void this.context.close();
  }

  private audioTimeOf(time: number): number {
    const { tie } = this;
    return tie ? tie.audioTime + (time - tie.time) / tie.speed : NaN;
  }

  private async queueNextPiece(mission: Mission, now: number): Promise<void> {
    const { tie } = this;
    const from = Math.max(now, this.fetchedUntil);
    const until = endOfPiece(mission, from);
    if (until === null) return;
    this.fetchedUntil = until;
    this.isFetching = true;
    try {
      const piece = await this.fetchPiece(mission, from, until);
      if (piece && tie === this.tie) this.schedule(piece, from, until);
    } catch {
      this.report(UNDECODABLE, from);
    } finally {
      this.isFetching = false;
    }
  }

  private schedule({ buffer, start }: Piece, from: number, until: number): void {
    const { speed, output } = this.tie!;
    const lateness = Math.max(0, this.context.currentTime - this.audioTimeOf(from));
    const begin = Math.max(start, from + lateness * speed);
    if (begin >= until) return;
    const source = new AudioBufferSourceNode(this.context, { buffer, playbackRate: speed });
    source.connect(output);
    source.start(this.audioTimeOf(begin), begin - start, until - begin);
  }

  private async fetchPiece(mission: Mission, from: number, until: number): Promise<Piece | null> {
    const { frames } = mission;
    const stream = audioStreamOf(mission);
    if (!stream) return null;
    const frameAt = (time: number) => frames.at(Math.max(frames.firstRow, frames.rowAt(time)));
    const frame = frameAt(from);
    const pts = wrapPts(frame.pts + Math.round((from - frame.time) * TICKS_PER_SECOND));
    const offset = frameAt(from - MUX_SPREAD_SECONDS).offset;
    const length = Math.min(
      LARGEST_READ_BYTES,
      frameAt(until + MUX_SPREAD_SECONDS).offset - offset + TAIL_BYTES,
    );

    const { service } = (this.worker ??= new DecodeWorker(this.read, { crashed: () => this.dropWorker() }));
    const coded = await service.readAudio(offset, length, { pid: stream.pid, pts, seconds: until - from });
    if (!coded) return null;
    const buffer = await this.context
      .decodeAudioData(coded.bytes.slice().buffer)
      .catch(async () => bufferOf(await service.decodeAudio(stream.codec, coded.bytes)));
    return { buffer, start: from + coded.start };
  }

  private dropWorker(): void {
    this.worker?.close();
    this.worker = null;
    this.isFetching = false;
  }
}

/** A piece stops at a jump of the PTS. Null while too little has been indexed. */
function endOfPiece({ frames, end }: Mission, from: number): number | null {
  const first = frames.rowAt(from);
  const until = Math.min(end, from + PIECE_SECONDS);
  if (first < 0 || until - from < SHORTEST_PIECE_SECONDS) return null;
  for (let row = first, last = frames.rowAt(until); row <= last; row++) {
    if (frames.at(row).stretch !== frames.at(first).stretch) return frames.time(row);
  }
  return until;
}

/** Throws if there are no samples. */
function bufferOf(stereo: Float32Array): AudioBuffer {
  const buffer = new AudioBuffer({
    numberOfChannels: 2,
    length: stereo.length / 2,
    sampleRate: AUDIO_SAMPLE_RATE,
  });
  for (const channel of [0, 1]) {
    const samples = buffer.getChannelData(channel);
    for (let i = 0; i < samples.length; i++) samples[i] = stereo[2 * i + channel]!;
  }
  return buffer;
}
