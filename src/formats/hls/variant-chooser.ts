import type { Variant } from './playlist';

/** A variant is kept while it needs at most this share of the link, and taken up at the smaller share. */
const SHARE = { keep: 0.9, climb: 0.6 };
const NEWEST_WEIGHT = 0.4;
const PENALTY_MS = 30_000;

/** Picks the best variant of a master playlist that the link can carry and the server gives out. */
export class VariantChooser {
  /** The user's choice, as an index. */
  pinned: number | null = null;
  /** How long a bit takes to arrive, in seconds. Until it is measured, the best variant is tried. */
  private secondsPerBit = 0;
  private readonly failedAt = new Map<string, number>();

  /** Lowest bandwidth first. */
  constructor(public variants: Variant[]) {}

  measure({ bandwidth }: Variant, mediaSeconds: number, downloadSeconds: number): void {
    const measured = downloadSeconds / (mediaSeconds * bandwidth);
    if (Number.isFinite(measured)) this.secondsPerBit += NEWEST_WEIGHT * (measured - this.secondsPerBit);
  }

  penalise({ url }: Variant): void {
    this.failedAt.set(url, Date.now());
  }

  choose(current?: Variant): Variant {
    const failedAt = ({ url }: Variant) => this.failedAt.get(url) ?? 0;
    const working = this.variants.filter((variant) => Date.now() - failedAt(variant) > PENALTY_MS);
    const pinned = working.find((variant) => variant === this.variants[this.pinned ?? -1]);
    const fits = ({ bandwidth }: Variant) =>
      bandwidth * this.secondsPerBit <= (bandwidth > (current?.bandwidth ?? 0) ? SHARE.climb : SHARE.keep);
    const best = working.findLast(fits) ?? working[0];
    // Backups have the same bandwidth, and are no reason to move.
    const same = working.find(({ url, bandwidth }) => url === current?.url && bandwidth === best?.bandwidth);
    return pinned ?? same ?? best ?? this.variants.reduce((a, b) => (failedAt(b) < failedAt(a) ? b : a));
  }
}
