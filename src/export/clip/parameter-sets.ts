import { concatBytes } from '../../formats/bytes';
import { Demuxer } from '../../formats/mpegts/demuxer';
import type { ByteSource } from '../../formats/source/byte-source';
import { createPictureCutter, type ParameterSets } from '../../formats/video/picture-cutter';
import type { Frame } from '../../mission/frame';
import type { FrameIndex } from '../../mission/frame-index';

const SEARCH_BYTES = 64 * 1024;

async function parameterSetsAt(source: ByteSource, { pid, codec, offset }: Frame): Promise<Uint8Array[]> {
  const known: ParameterSets = new Map();
  let ofFirstPicture: Uint8Array[] | undefined;
  const cutter = createPictureCutter(codec, known, () => (ofFirstPicture ??= [...known.values()]));
  const demuxer = new Demuxer({}, offset);
  demuxer.listen(pid, cutter);
  demuxer.push(await source.read(offset, SEARCH_BYTES));
  demuxer.flush();
  cutter.flush();
  return ofFirstPicture ?? [];
}

/** What must go in front of a key frame from a stream that sent its parameter sets only once. Mostly nothing. */
export async function missingParameterSets(
  source: ByteSource,
  frames: FrameIndex,
  row: number,
): Promise<Uint8Array> {
  const frame = frames.at(row);
  if ((await parameterSetsAt(source, frame)).length > 0) return new Uint8Array();
  const { firstRow } = frames.blocks.find(
    ({ block }) => block.stretch === frame.stretch && block.pid === frame.pid,
  )!;
  return concatBytes(await parameterSetsAt(source, frames.at(frames.entryAfter(firstRow - 1))));
}
