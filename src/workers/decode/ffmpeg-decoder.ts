import { writeIvf } from '../../formats/video/ivf';
import type { DecodeJob, Decoder } from './decoder';
import type { FfmpegRunner } from './ffmpeg-runner';
import type { FfmpegReply } from './ffmpeg.worker';
import { pictureFromRaw } from './raw-picture';
import type { RunPicture } from './run-pictures';

/** How far decoding may go past the demand. Stopping means starting again from a key frame. */
const SURPLUS_BYTES = 48 * 1024 ** 2;
const BYTES_PER_PIXEL = 1.5;

/** The pictures that give the frames from `job.next` to `last`, which all have one size. */
async function batchOf(job: DecodeJob, last: number): Promise<RunPicture[]> {
  let batch: RunPicture[] = [];
  let needed = 0;
  for (let position = 0, missing = last + 1 - job.next; missing > 0; position++) {
    const picture = await job.pictures.at(position);
    if (!picture) break;
    const { index, entry, format } = picture;
    const first = batch[0] ?? picture;
    const isResized = format.width !== first.format.width || format.height !== first.format.height;
    if (isResized && needed > 0) break;
    const needsNoRunUp = (entry === 'closed' || entry === 'open') && !picture.damaged && index < job.end - 1;
    if (isResized || (needsNoRunUp && index <= job.next)) batch = [];
    const needsEarlierGop = batch[0]?.entry === 'open' && index < batch[0].index;
    if (!needsEarlierGop) batch.push(picture);
    if (index < job.next || index > last) continue;
    needed = batch.length;
    missing--;
  }
  return batch.slice(0, needed);
}

/** FFmpeg in WebAssembly: slower than the browser's decoders, but it takes every codec, and conceals damage. */
export class FfmpegDecoder implements Decoder {
  constructor(private readonly runner: FfmpegRunner) {}

  async decode(job: DecodeJob): Promise<void> {
    const format = (await job.pictures.at(0))?.format;
    if (!format) return;
    const surplus = Math.ceil(SURPLUS_BYTES / (BYTES_PER_PIXEL * format.width * format.height));
    while (job.next < job.end) {
      await job.until(() => job.next <= job.demand.index);
      await this.decodeBatch(job, surplus);
    }
  }

  /** While playing, a batch runs to the job's end at the pace of playback; while paused it stops by itself. */
  private async decodeBatch(job: DecodeJob, surplus: number): Promise<void> {
    const { framesPerSecond, index: demanded } = job.demand;
    const last = Math.min(job.end - 1, framesPerSecond > 0 ? Infinity : demanded + surplus);
    const batch = await batchOf(job, last);
    const lastWanted = Math.max(...batch.map(({ index }) => (index <= last ? index : -1)));
    const outOfStep = new AbortController();
    const onReply = (reply: FfmpegReply) => {
      job.listener.progress();
      if (reply.kind !== 'frame' || !reply.picture || reply.index < job.next) return;
      job.deliver(reply.index, pictureFromRaw(reply.picture), 'WebAssembly');
      const isPacedTooSlowly = framesPerSecond > 0 && job.demand.framesPerSecond > 1.4 * framesPerSecond;
      if (isPacedTooSlowly || reply.index > job.demand.index + surplus) outOfStep.abort();
    };
    if (batch.length > 0) {
      const task = { codec: job.pictures.run.codec, input: writeIvf(batch), framesPerSecond };
      const range = { firstWanted: job.next, lastWanted, lastUnpaced: demanded + surplus / 2 };
      const stop = AbortSignal.any([job.signal, outOfStep.signal]);
      await this.runner.run({ kind: 'video', ...task, ...range }, onReply, stop);
    }
    if (!outOfStep.signal.aborted) job.next = (batch.length > 0 ? lastWanted : last) + 1;
  }
}
