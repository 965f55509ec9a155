import { concatBytes } from '../../formats/bytes';
import { collectPes } from '../../formats/mpegts/collect-pes';
import { Demuxer } from '../../formats/mpegts/demuxer';
import { Muxer } from '../../formats/mpegts/muxer';
import { NULL_PID } from '../../formats/mpegts/packet';
import { InputError } from '../../formats/problem';
import type { ByteSource } from '../../formats/source/byte-source';
import type { Mission } from '../../mission/mission';
import type { Period } from '../selection';
import { ClipWriter } from './clip-writer';
import { KlvCarriage } from './klv-carriage';
import { missingParameterSets } from './parameter-sets';
import { planClip, type ClipPlan } from './plan';
import { tablesFor } from './tables';

const READ_BYTES = 1024 ** 2;
const KLV_PACKETS_BETWEEN_TABLES = 30;

export interface Clip {
  /** About its size. */
  expectedBytes: number;
  content: AsyncIterable<Uint8Array<ArrayBuffer>>;
}

/** A transport stream of one stretch, with nothing encoded again. Nothing is read until its content is. */
export function cutClip(source: ByteSource, mission: Mission, { start, end }: Period): Clip {
  const { frames } = mission;
  if (frames.count === 0) return { expectedBytes: 0, content: klvAlone(mission, start, end) };
  const plan = planClip(frames, start, end);
  const endOffset = Math.min(plan.endOffset, source.size);
  return {
    expectedBytes: endOffset - plan.startOffset,
    content: withVideo(source, mission, { ...plan, endOffset }),
  };
}

async function* withVideo(source: ByteSource, mission: Mission, plan: ClipPlan) {
  const writer = new ClipWriter(
    mission,
    plan,
    await missingParameterSets(source, mission.frames, plan.firstRow),
  );
  const demuxer = new Demuxer({}, plan.startOffset);
  for (const pid of new Set(mission.frames.blocks.map(({ block }) => block.pid))) {
    demuxer.listen(
      pid,
      collectPes((pes) => writer.addVideo(pes)),
    );
  }
  for (const { pid } of writer.audio)
    demuxer.listen(
      pid,
      collectPes((pes) => writer.addAudio(pes)),
    );

  for (let offset = plan.startOffset; offset < plan.endOffset;) {
    const bytes = await source.read(offset, Math.min(READ_BYTES, plan.endOffset - offset));
    if (bytes.length === 0 || !mission.frames.has(plan.firstRow)) {
      throw new InputError(
        'Part of this stretch can no longer be read. Mark a later one, or open the file again.',
      );
    }
    offset += bytes.length;
    demuxer.push(bytes);
    yield writer.take();
  }
  demuxer.flush();
  writer.addKlvBefore(Infinity);
  yield writer.take();
}

async function* klvAlone(mission: Mission, start: number, end: number) {
  const klv = new KlvCarriage(mission, start, end);
  const muxer = new Muxer();
  const tables = () => muxer.tables(tablesFor(klv.streams, NULL_PID));
  let written = [tables()];
  for (const pes of klv.before(Infinity)) {
    written.push(muxer.pes(pes));
    if (written.length <= KLV_PACKETS_BETWEEN_TABLES) continue;
    yield concatBytes(written);
    written = [tables()];
  }
  yield concatBytes(written);
}
