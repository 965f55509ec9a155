import { ptsDifference, TICKS_PER_SECOND, wrapPts } from '../mpegts/clock';
import type { CodedPicture } from './picture';
import type { Slice } from './syntax';

/** A PTS is due every 0.7 s, so a stream that has sent none for this many pictures will not. */
const LONGEST_WAIT = 300;
const USUAL_FRAME_TICKS = 3003;

interface Placed<Picture> {
  picture: Picture;
  /** In presentation order, counted on through the stream. */
  place: number;
}

/**
 * Gives a PTS to pictures that have none, as all but the first in a PES packet do. Their headers tell their
 * order of presentation, and the pictures with a PTS on either side tell the rate.
 */
export class PictureTimer<Picture extends CodedPicture> {
  private waiting: Placed<Picture>[] = [];
  private anchorPts: number | null = null;
  private anchorPlace = 0;
  private ticksPerPlace = NaN;
  private lastOrder = 0;
  private lastPlace = 0;
  private highestPlace = 0;
  /** H.264 mostly counts two to a frame. */
  private placesPerFrame = 2;

  constructor(private readonly onPicture: (picture: Picture) => void) {}

  add(picture: Picture, slice: Slice): void {
    const place = this.placeOf(slice);
    const { pts } = picture;
    if (pts === null) {
      if (this.waiting.push({ picture, place }) >= LONGEST_WAIT) this.release();
      return;
    }
    if (this.anchorPts !== null)
      this.learnRate(ptsDifference(pts, this.anchorPts) / (place - this.anchorPlace));
    if (this.anchorPts !== null) this.release();
    this.anchorPts = pts;
    this.anchorPlace = place;
    this.release();
    this.onPicture(picture);
  }

  release(): void {
    if (this.waiting.length === 0) return;
    const rate = this.ticksPerPlace || USUAL_FRAME_TICKS / this.placesPerFrame;
    for (const { picture, place } of this.waiting) {
      const ticks = Math.round((place - this.anchorPlace) * rate);
      if (this.anchorPts !== null) picture.pts = wrapPts(this.anchorPts + ticks);
      this.onPicture(picture);
    }
    this.waiting = [];
  }

  /** A rate far from any that video has comes from a jump of the clock. */
  private learnRate(ticksPerPlace: number): void {
    if (ticksPerPlace > 0 && ticksPerPlace <= TICKS_PER_SECOND) this.ticksPerPlace = ticksPerPlace;
  }

  private placeOf({ order, orderRange, restartsOrder }: Slice): number {
    if (orderRange === 0 || restartsOrder) {
      // An order that is odd where frames count two only says that the bottom field comes first.
      this.lastPlace = this.highestPlace + this.placesPerFrame + order - (order % this.placesPerFrame);
    } else {
      const change = order - this.lastOrder;
      const step = change - Math.round(change / orderRange) * orderRange;
      if (step % 2 !== 0) this.placesPerFrame = 1;
      this.lastPlace += step;
    }
    this.lastOrder = order;
    this.highestPlace = Math.max(this.highestPlace, this.lastPlace);
    return this.lastPlace;
  }
}
