import type { Mission } from '../../mission/mission';
import type { DecodedPicture, ReadBytes } from '../../workers/decode/protocol';
import { rowShownAt } from './positions';
import { RunDecoder } from './run-decoder';
import { entryFor, planRun } from './runs';

type Still = { image: ImageBitmap; time: number };

const IDLE_MS = 20_000;

function scaled({ image, aspectRatio }: DecodedPicture, width: number): Promise<ImageBitmap> {
  const resizeWidth = Math.max(1, Math.round(width));
  const resizeHeight = Math.max(1, Math.round(width / aspectRatio));
  return createImageBitmap(image, { resizeWidth, resizeHeight, resizeQuality: 'medium' });
}

/** Decodes single frames, one after another, in a worker that playback does not use and that ends when idle. */
export class Stills {
  private decoder: RunDecoder | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private idle: ReturnType<typeof setTimeout> | undefined;
  private abandon: () => void = () => undefined;
  private isClosed = false;

  constructor(private readonly read: ReadBytes) {}

  get(mission: Mission, time: number, width: number, exact: boolean): Promise<Still | null> {
    const still = this.queue.then(() => this.make(mission, time, width, exact)).catch(() => null);
    this.queue = still;
    return still;
  }

  close(): void {
    this.isClosed = true;
    this.abandon();
    this.release();
  }

  private async make(mission: Mission, time: number, width: number, exact: boolean): Promise<Still | null> {
    const { frames } = mission;
    const shown = rowShownAt(frames, time);
    if (shown < 0 || this.isClosed) return null;
    const row = exact ? shown : entryFor(frames, shown);
    const frameTime = frames.time(row);
    const { run } = planRun(frames, row, row + 1);
    clearTimeout(this.idle);
    const picture = await new Promise<DecodedPicture | null>((resolve) => {
      this.abandon = () => resolve(null);
      const listener = {
        frame: (_: number, decoded: DecodedPicture | null) => resolve(decoded),
        failed: this.abandon,
      };
      (this.decoder ??= new RunDecoder(this.read)).start(
        run,
        { index: run.firstWanted, framesPerSecond: 0 },
        listener,
      );
    });
    if (!this.isClosed) this.idle = setTimeout(() => this.release(), IDLE_MS);
    try {
      return picture && { image: await scaled(picture, width), time: frameTime };
    } finally {
      picture?.image.close();
    }
  }

  private release(): void {
    clearTimeout(this.idle);
    this.decoder?.close();
    this.decoder = null;
  }
}
