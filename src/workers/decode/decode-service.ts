import { type Remote, transfer, wrap } from 'comlink';
import { type AudioSpan, type CodedAudio, cutAudio } from '../../formats/audio/audio-cutter';
import { concatBytes } from '../../formats/bytes';
import type { AudioCodec } from '../../formats/mpegts/program';
import type { ParameterSets } from '../../formats/video/picture-cutter';
import { DecodeJob, type Decoder } from './decoder';
import { FfmpegDecoder } from './ffmpeg-decoder';
import { FfmpegRunner } from './ffmpeg-runner';
import type { DecodedPicture, DecodeHost, DecoderName, Demand, Run } from './protocol';
import { RunPictures } from './run-pictures';
import { WebCodecsDecoder } from './webcodecs-decoder';

const PROGRESS_INTERVAL_MS = 500;

/** What the decode worker does for the page: one run of video at a time, or pieces of audio. */
export class DecodeService {
  private host!: Remote<DecodeHost>;
  private ffmpeg!: FfmpegRunner;
  private readonly webCodecs = new WebCodecsDecoder();
  private readonly parameterSetsByStream = new Map<string, ParameterSets>();
  private job: DecodeJob | null = null;
  private lastProgress = 0;

  /** The page answers as a DecodeHost on this port. */
  connect(port: MessagePort): void {
    this.host = wrap(port);
    this.ffmpeg = new FfmpegRunner(this.host);
  }

  /** Cancels the run before. Resolves when every picture has reached the host. */
  async decode(runId: number, run: Run, demand: Demand, avoidsWebCodecs: boolean): Promise<void> {
    this.cancel();
    const fallback = new FfmpegDecoder(this.ffmpeg);
    const decoders: Decoder[] = avoidsWebCodecs ? [fallback] : [this.webCodecs, fallback];
    let inOrder = Promise.resolve();
    let received = Promise.resolve();
    const picture = (index: number, decoding: Promise<DecodedPicture>, decoder: DecoderName) => {
      // A picture that cannot be made ready counts as one that could not be decoded.
      const ready = decoding.catch(() => null);
      inOrder = inOrder.then(async () => {
        const decoded = await ready;
        if (decoded) received = this.host.picture(runId, index, transfer(decoded, [decoded.image]), decoder);
      });
    };
    const pictures = new RunPictures(run, (...range) => this.host.read(...range), this.parameterSetsOf(run));
    const job = (this.job = new DecodeJob(pictures, demand, {
      picture,
      progress: () => this.showProgress(),
    }));
    try {
      for (const decoder of decoders) if (job.next < job.end) await decoder.decode(job);
    } catch (error) {
      if (!job.signal.aborted) throw error;
    }
    await inOrder;
    await received;
  }

  demand(demand: Demand): void {
    this.job?.setDemand(demand);
  }

  cancel(): void {
    this.job?.cancel();
    this.job = null;
  }

  async readAudio(offset: number, length: number, span: AudioSpan): Promise<CodedAudio | null> {
    return cutAudio(await this.host.read(offset, length), span);
  }

  /** Interleaved stereo samples. */
  async decodeAudio(codec: AudioCodec, input: Uint8Array<ArrayBuffer>): Promise<Float32Array> {
    const output: Uint8Array[] = [];
    await this.ffmpeg.run({ kind: 'audio', codec, input }, (reply) => {
      if (reply.kind === 'output') output.push(reply.bytes);
    });
    const { buffer } = concatBytes(output);
    return transfer(new Float32Array(buffer), [buffer]);
  }

  private parameterSetsOf({ pid, codec }: Run): ParameterSets {
    const key = `${pid} ${codec}`;
    if (!this.parameterSetsByStream.has(key)) this.parameterSetsByStream.set(key, new Map());
    return this.parameterSetsByStream.get(key)!;
  }

  private showProgress(): void {
    if (performance.now() - this.lastProgress < PROGRESS_INTERVAL_MS) return;
    this.lastProgress = performance.now();
    void this.host.progress();
  }
}
