import type { Frame } from '../../mission/frame';
import type { DecodedPicture } from '../../workers/decode/protocol';

const CAPACITY_BYTES = 112 * 1024 ** 2;
const FEWEST_PICTURES = 12;
const MOST_PICTURES = 300;

interface Kept {
  time: number;
  /** Null if the frame could not be decoded. */
  picture: DecodedPicture | null;
}

/** A frame's time may differ between a look-ahead and the full index, but its place in the source does not. */
const keyOf = ({ offset, pts }: Frame) => `${offset} ${pts}`;

function bytesOf({ image, width, height }: DecodedPicture): number {
  const isPlanar = 'format' in image && image.format !== 'RGBA';
  return width * height * (isPlanar ? 1.5 : 4);
}

/** Decoded pictures near the playhead, within a bound on memory. It closes every picture that it is given. */
export class PictureCache {
  /** How many pictures of the latest size fit. */
  capacity = FEWEST_PICTURES;
  private readonly kept = new Map<string, Kept>();
  private onScreen: DecodedPicture | null = null;

  /** Undefined if the frame has not been decoded, and null if it could not be. */
  get(frame: Frame): DecodedPicture | null | undefined {
    return this.kept.get(keyOf(frame))?.picture;
  }

  add(frame: Frame, picture: DecodedPicture | null): void {
    if (this.get(frame)) return picture?.image.close();
    this.kept.set(keyOf(frame), { time: frame.time, picture });
    if (!picture) return;
    const fitting = Math.floor(CAPACITY_BYTES / bytesOf(picture));
    this.capacity = Math.min(MOST_PICTURES, Math.max(FEWEST_PICTURES, fitting));
  }

  /** The picture on screen is never dropped. */
  setOnScreen(picture: DecodedPicture | null): void {
    this.onScreen = picture;
  }

  /** Drops what does not fit, furthest first, but none of the frames that are `needed`. */
  trim(distanceOf: (time: number) => number, needed: readonly Frame[]): void {
    if (this.kept.size <= this.capacity) return;
    const neededKeys = new Set(needed.map(keyOf));
    const droppable = [...this.kept]
      .filter(([key, { picture }]) => !neededKeys.has(key) && (!picture || picture !== this.onScreen))
      .sort(([, a], [, b]) => distanceOf(b.time) - distanceOf(a.time));
    for (const [key, { picture }] of droppable.slice(0, this.kept.size - this.capacity)) {
      picture?.image.close();
      this.kept.delete(key);
    }
  }

  close(): void {
    for (const { picture } of this.kept.values()) picture?.image.close();
    this.kept.clear();
  }
}
