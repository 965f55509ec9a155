import { packageTransport } from '../../synthetic/hls/packaging';
import type { Multiplex } from '../../synthetic/multiplex';
import type { RecordingOptions } from '../../synthetic/recording';
import { makeFeed, SEGMENT_FRAMES } from './live';

/** Forty segments, small enough to be quick. */
export const LONG_FEED = { frames: 600, width: 192, height: 108 };

export const cut = (multiplex: Multiplex, parts = 1) =>
  packageTransport(multiplex, { frames: SEGMENT_FRAMES, parts });

export async function segmentedFeed(options: Partial<RecordingOptions> = {}, parts = 1) {
  return cut(await makeFeed(options), parts);
}
