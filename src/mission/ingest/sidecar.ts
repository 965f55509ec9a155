import type { Problem } from '../../formats/problem';
import type { ByteSource } from '../../formats/source/byte-source';
import { valueAt } from '../column';
import { type Finding, FindingLog } from '../findings';
import type { FrameBlock } from '../frame-index';
import { MICROSECONDS_PER_SECOND } from '../time-basis';
import { lastAtOrBefore } from '../time-rows';
import { type IndexOptions, type IndexProgress, indexSource, indexUpdates } from './index-source';

/** The frames' clock is followed to this, so that few points describe hours of it. */
const CLOCK_TOLERANCE_SECONDS = 0.0002;

const ALIGNED_AT_START: Problem = {
  code: 'sidecar-aligned-at-start',
  severity: 'warning',
  cause: 'The video has no time stamps (ST 0604) that match the separate KLV file, so nothing ties the two.',
  action: 'The first packet was taken to belong to the first frame. The sync is inferred, and may be off.',
};
const NOT_NEEDED: Problem = {
  code: 'sidecar-unused',
  severity: 'note',
  cause: 'The video has KLV of its own.',
  action: 'The separate KLV file was not used. Open it alone to see it.',
};

/** When the ST 0604 clock of a video reads a given time. */
class FrameClock {
  private points: { time: number; stamp: number }[] = [];
  private latest = -Infinity;

  add({ time, stamp: stamps }: FrameBlock): void {
    for (let i = 0; i < time.length; i++) {
      const stamp = valueAt(stamps, i);
      if (!(stamp > this.latest)) continue;
      this.latest = stamp;
      const isForeseen = Math.abs(this.timeOf(stamp) - time[i]!) <= CLOCK_TOLERANCE_SECONDS;
      if (!isForeseen) this.points.push({ time: time[i]!, stamp });
    }
  }

  overlaps([earliest, latest]: [number, number]): boolean {
    return latest >= (this.points[0]?.stamp ?? Infinity) && earliest <= this.latest;
  }

  timeOf(stamp: number): number {
    const { points } = this;
    const point =
      points[
        Math.max(
          0,
          lastAtOrBefore(points.length, (i) => points[i]!.stamp, stamp),
        )
      ];
    return point ? point.time + (stamp - point.stamp) / MICROSECONDS_PER_SECOND : NaN;
  }
}

async function stampRangeOf(
  klv: ByteSource,
  { signal, ignoreChecksums }: IndexOptions,
): Promise<[number, number]> {
  const { primary } = await indexSource(klv, { signal, ignoreChecksums });
  return primary ? [primary.timeStamp(primary.firstRow), primary.timeStamp(primary.endRow - 1)] : [NaN, NaN];
}

function asFindings(problem: Problem): Finding[] {
  const log = new FindingLog();
  log.add(problem, NaN);
  return log.list();
}

/** As `indexUpdates`, with a file of bare KLV as the metadata of a video that has none. */
export async function* indexWithSidecar(
  video: ByteSource,
  klv: ByteSource,
  options: IndexOptions = {},
): AsyncGenerator<IndexProgress> {
  const clock = new FrameClock();
  let findings: Finding[] = [];
  let hasOwnKlv = false;
  let last!: IndexProgress;
  for await (last of indexUpdates(video, options)) {
    for (const block of last.update.frames) clock.add(block);
    findings = last.update.findings ?? findings;
    hasOwnKlv ||= last.update.packets.length > 0;
    yield { ...last, update: { ...last.update, complete: false } };
  }
  const { offset, update: ofVideo } = last;
  if (hasOwnKlv) {
    yield {
      offset,
      update: { ...ofVideo, frames: [], packets: [], findings: [...findings, ...asFindings(NOT_NEEDED)] },
    };
    return;
  }

  const sharesClock = clock.overlaps(await stampRangeOf(klv, options));
  if (!sharesClock) findings = [...findings, ...asFindings(ALIGNED_AT_START)];
  const timeOfStamp = sharesClock ? (stamp: number) => clock.timeOf(stamp) : undefined;
  for await (const { update } of indexUpdates(klv, { ...options, wantsUpdate: undefined, timeOfStamp })) {
    const { goodChecksums, badChecksums } = update.contents;
    const contents = { ...ofVideo.contents, goodChecksums, badChecksums };
    yield { offset, update: { ...update, contents, findings: [...findings, ...(update.findings ?? [])] } };
  }
}
