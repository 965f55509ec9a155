import { setTimeout as sleep } from 'node:timers/promises';
import { containerOf } from '../../formats/container';
import { type CutSegment, Segmenter } from '../../formats/hls/segmenter/segmenter';
import { InputError } from '../../formats/problem';
import type { ByteSource } from '../../formats/source/byte-source';

/** A recording with nothing to play this far in is not read to its end. */
const LONGEST_SEARCH_BYTES = 32 * 1024 ** 2;
/** After a longer standstill, such as a laptop's sleep, the feed goes on from where it was. */
const LONGEST_CATCH_UP_MS = 10_000;

/** The segments of a recording, as fast as they are asked for. */
export async function* segmentsOf(
  source: ByteSource,
  seconds: number,
  loop: boolean,
): AsyncGenerator<CutSegment> {
  for (let pass = 0; pass === 0 || loop; pass++) {
    const ready: CutSegment[] = [];
    let joinsPasses = pass > 0;
    const segmenter = new Segmenter(seconds, (segment) => {
      ready.push({ ...segment, discontinuity: segment.discontinuity || joinsPasses });
      joinsPasses = false;
    });
    let bytesRead = 0;
    for await (const chunk of source.scan(0)) {
      segmenter.push(chunk);
      yield* ready.splice(0);
      bytesRead += chunk.length;
      if (!segmenter.hasContent && bytesRead > LONGEST_SEARCH_BYTES) break;
    }
    segmenter.flush();
    if (!segmenter.hasContent) {
      // For a file that is no recording at all, this says what it is.
      await containerOf(source);
      throw new InputError(
        `${source.name} cannot be streamed: it is not an MPEG-2 transport stream with video or timed KLV. ` +
          'Run "groundtrack check" on it to see what it holds.',
      );
    }
    yield* ready;
  }
}

/** Gives each segment when an encoder that started now would have finished it. */
export async function* inRealTime(
  segments: AsyncIterable<CutSegment>,
  signal: AbortSignal,
): AsyncGenerator<CutSegment> {
  let due = performance.now();
  for await (const segment of segments) {
    due = Math.max(due, performance.now() - LONGEST_CATCH_UP_MS) + segment.duration * 1000;
    await sleep(Math.max(0, due - performance.now()), undefined, { signal });
    yield segment;
  }
}
