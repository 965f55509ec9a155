import type { VideoFormat } from '../../formats/video/syntax';
import type { DecodeJob, Decoder } from './decoder';
import type { DecodedPicture } from './protocol';
import { pictureFromRaw } from './raw-picture';
import { ReusableDecoder } from './reusable-decoder';
import type { RunPicture } from './run-pictures';

type Support = 'none' | 'software' | 'hardware';

const LONGEST_QUEUE = 4;
/** Decoders pace themselves by time stamps, so frame numbers are spread out like times. */
const MICROSECONDS_PER_INDEX = 33_333;
/** After so many failures on undamaged video, a format is left to the fallback. */
const FAILURES_TO_GIVE_UP = 2;
const EIGHT_BIT_FORMAT = /^(I42[02]|I444|NV12|RGB[AX]|BGR[AX])$/;

const keyOf = ({ codecString, width, height, interlaced }: VideoFormat) =>
  [codecString, width, height, interlaced].join();

function configOf({ codecString, width, height }: VideoFormat): VideoDecoderConfig {
  return { codec: codecString, codedWidth: width, codedHeight: height };
}

async function findSupport(format: VideoFormat): Promise<Support> {
  if (typeof VideoDecoder === 'undefined') return 'none';
  const supports = (hardwareAcceleration: HardwareAcceleration) =>
    VideoDecoder.isConfigSupported({ ...configOf(format), hardwareAcceleration }).then(
      ({ supported }) => supported,
      () => false,
    );
  const [any, hardware] = await Promise.all([supports('no-preference'), supports('prefer-hardware')]);
  return hardware ? 'hardware' : any ? 'software' : 'none';
}

/** Takes over the frame. A hardware decoder stops when its few frames are held, so those are copied. */
async function pictureOf(frame: VideoFrame, format: VideoFormat, support: Support): Promise<DecodedPicture> {
  const { width, height } = frame.visibleRect!;
  const pixelAspect = format.pixelAspect ?? frame.displayWidth / frame.displayHeight / (width / height);
  const size = { width, height, aspectRatio: (width * pixelAspect) / height };
  const toDeinterlace = format.interlaced && EIGHT_BIT_FORMAT.test(frame.format ?? '');
  if (!toDeinterlace && support === 'software') return { image: frame, ...size };
  try {
    if (!toDeinterlace) return { image: await createImageBitmap(frame), ...size };
    const bytes = new Uint8Array(frame.allocationSize());
    const planes = await frame.copyTo(bytes);
    const look = { format: frame.format!, colorSpace: frame.colorSpace.toJSON(), interlaced: true };
    return await pictureFromRaw({ bytes, planes, width, height, pixelAspect, ...look });
  } finally {
    frame.close();
  }
}

/** The browser's own decoders. They give up at the first damage, and at streams that they do not expect. */
export class WebCodecsDecoder implements Decoder {
  private readonly supportByFormat = new Map<string, Promise<Support>>();
  private readonly failuresByFormat = new Map<string, number>();
  private spare: { key: string; decoder: ReusableDecoder; drained: Promise<void> } | null = null;

  async decode(job: DecodeJob): Promise<void> {
    let position = 0;
    for (let first = await job.pictures.at(0); first; first = await job.pictures.at(position)) {
      const key = keyOf(first.format);
      const failures = this.failuresByFormat.get(key) ?? 0;
      if (!this.supportByFormat.has(key)) this.supportByFormat.set(key, findSupport(first.format));
      const support = await this.supportByFormat.get(key)!;
      if (support === 'none' || failures >= FAILURES_TO_GIVE_UP) return;

      const decoder = await this.decoderFor(first.format);
      const pass = new Pass(job, decoder, first.format, support);
      const reached = await pass.decodeFrom(position).finally(() => {
        if (pass.hasFailed || pass.hasMetDamage) decoder.close();
        else this.keep(key, decoder);
      });
      if (pass.wasReclaimed) {
        await job.until(() => job.next <= job.demand.index);
        continue;
      }
      position = reached;
      if (!pass.hasMetDamage) this.failuresByFormat.set(key, pass.hasFailed ? failures + 1 : 0);
      if (pass.hasFailed) return;
    }
  }

  private async decoderFor(format: VideoFormat): Promise<ReusableDecoder> {
    const { spare } = this;
    this.spare = null;
    await spare?.drained;
    if (spare?.key === keyOf(format) && spare.decoder.isOpen) return spare.decoder;
    spare?.decoder.close();
    return new ReusableDecoder(configOf(format));
  }

  private keep(key: string, decoder: ReusableDecoder): void {
    this.spare?.decoder.close();
    this.spare = { key, decoder, drained: decoder.drain() };
  }
}

/** One VideoDecoder's work: the pictures of a job up to a change of format. */
class Pass {
  hasFailed = false;
  hasMetDamage = false;
  /** The browser takes back a decoder that has long been idle, which is no fault of the stream. */
  wasReclaimed = false;
  private hasDelivered = false;
  private readonly decoder: VideoDecoder;
  private readonly due = new Set<number>();

  constructor(
    private readonly job: DecodeJob,
    reusable: ReusableDecoder,
    private readonly format: VideoFormat,
    private readonly support: Support,
  ) {
    this.decoder = reusable.lendTo({
      output: (frame) => this.take(frame),
      error: ({ name }) => {
        this.wasReclaimed = name === 'QuotaExceededError' && this.hasDelivered;
        this.fail();
      },
      dequeued: () => job.wake(),
    });
  }

  /** Returns the position of the first picture that it has not taken. */
  async decodeFrom(start: number): Promise<number> {
    const { job, decoder } = this;
    const isReady = () =>
      this.hasFailed || (job.next <= job.demand.index && decoder.decodeQueueSize < LONGEST_QUEUE);
    let position = start;
    for (; !this.hasFailed && job.next < job.end; position++) {
      const picture = await job.pictures.at(position);
      if (!picture || keyOf(picture.format) !== keyOf(this.format)) break;
      await job.until(isReady);
      this.feed(picture, position === start);
    }
    await decoder.flush().catch(() => this.fail());
    if (this.due.size > 0) this.fail();
    return job.next < job.end ? position : Infinity;
  }

  private feed({ index, bytes, damaged }: RunPicture, isFirst: boolean): void {
    this.hasMetDamage ||= damaged;
    if (index >= this.job.next && index < this.job.end) this.due.add(index);
    const timestamp = index * MICROSECONDS_PER_INDEX;
    try {
      this.decoder.decode(new EncodedVideoChunk({ type: isFirst ? 'key' : 'delta', timestamp, data: bytes }));
    } catch {
      this.fail();
    }
  }

  private take(frame: VideoFrame): void {
    const { job, due } = this;
    const index = Math.round(frame.timestamp / MICROSECONDS_PER_INDEX);
    const isWanted = due.delete(index) && !job.signal.aborted;
    if (isWanted && [...due].some((other) => other < index)) this.fail();
    if (isWanted && !this.hasFailed)
      job.deliver(index, pictureOf(frame, this.format, this.support), 'WebCodecs');
    else frame.close();
    this.hasDelivered ||= isWanted;
    job.listener.progress();
    job.wake();
  }

  private fail(): void {
    this.hasFailed = true;
    this.job.wake();
  }
}
