import { TICKS_PER_SECOND } from '../../formats/mpegts/clock';
import { KlvCellWriter, piecesOfKlv } from '../../formats/mpegts/klv-cell-writer';
import type { MuxPes } from '../../formats/mpegts/muxer';
import { DECLARATIONS, STREAM_IDS } from '../../formats/mpegts/muxer-streams';
import type { MuxStream } from '../../formats/mpegts/muxer-tables';
import type { Channel } from '../../mission/channel';
import type { Mission } from '../../mission/mission';
import { HOLD_SECONDS } from '../../mission/time-basis';
import { firstRowFrom, selectPackets, type PacketPlace } from '../selection';

/** For KLV that came as a file of its own. */
const SPARE_PID = 0x1ff0;
/** Readers take a PTS that is much further from the video's to be on another clock. */
const LONGEST_LEAD_SECONDS = 2;

const pidOf = (channel: Channel) => channel.pid ?? SPARE_PID;

/** The packets before `start` whose values still hold then, such as a marking that is sent seldom. */
function packetsStillInForce(channel: Channel, start: number): PacketPlace[] {
  const first = firstRowFrom(channel, start);
  const known = new Set(channel.has(first) && channel.rowAt(start) >= first ? channel.tags(first) : []);
  const places: PacketPlace[] = [];
  for (let row = first - 1; channel.has(row) && start - channel.time(row) <= HOLD_SECONDS; row--) {
    const tags = channel.tags(row);
    if (tags.some((tag) => !known.has(tag))) places.push({ channel, row, time: channel.time(row) });
    for (const tag of tags) known.add(tag);
  }
  return places;
}

function* packetsOfStretch({ channels }: Mission, start: number, end: number): Generator<PacketPlace> {
  yield* channels.flatMap((channel) => packetsStillInForce(channel, start)).sort((a, b) => a.time - b.time);
  yield* selectPackets(channels, { start, end, every: 0 });
}

/**
 * Gives a clip its KLV packets, byte for byte. They come from the index and not from the source's bytes, since
 * the packets of a stretch may lie far from its pictures, or in another file.
 */
export class KlvCarriage {
  readonly streams: MuxStream[];
  private readonly synchronousPids: Set<number>;
  private readonly cellWriter = new KlvCellWriter();
  private readonly packets: Iterator<PacketPlace, undefined>;
  private next: PacketPlace | undefined;

  constructor(
    private readonly mission: Mission,
    private readonly start: number,
    end: number,
  ) {
    const { channels } = mission;
    this.synchronousPids = new Set(
      channels.filter(({ synchronous, pid }) => synchronous || pid === null).map(pidOf),
    );
    this.streams = [...new Set(channels.map(pidOf))].map((pid) => ({
      pid,
      ...(this.synchronousPids.has(pid) ? DECLARATIONS.synchronousKlv : DECLARATIONS.asynchronousKlv),
    }));
    this.packets = packetsOfStretch(mission, start, end);
    this.next = this.packets.next().value;
  }

  /** The PES packets, not yet given, of KLV that is earlier than `time`. */
  *before(time: number): Generator<MuxPes> {
    for (; this.next && this.next.time < time; this.next = this.packets.next().value) {
      if (this.next.channel.has(this.next.row)) yield* this.wrap(this.next);
    }
  }

  private wrap(place: PacketPlace): MuxPes[] {
    const { channel, row } = place;
    const pid = pidOf(channel);
    const packet = channel.bytes(row);
    const synchronous = this.synchronousPids.has(pid);
    const pts = this.ptsOf(place, synchronous);
    const streamId = synchronous ? STREAM_IDS.metadata : STREAM_IDS.private;
    const payloads = synchronous ? this.cellWriter.cells(pid, packet) : piecesOfKlv(packet);
    return payloads.map((payload) => ({ pid, pts, streamId, payload }));
  }

  private ptsOf({ channel, row, time }: PacketPlace, synchronous: boolean): number | null {
    const own = channel.pts(row) ?? (synchronous ? this.ptsAt(time) : null);
    const tooEarlyBy = Math.max(0, this.start - LONGEST_LEAD_SECONDS - time);
    return own === null ? null : own + Math.round(tooEarlyBy * TICKS_PER_SECOND);
  }

  private ptsAt(time: number): number {
    const { frames } = this.mission;
    const near =
      frames.count > 0 ? frames.at(Math.max(frames.firstRow, frames.rowAt(time))) : { time: 0, pts: 0 };
    return near.pts + Math.round((time - near.time) * TICKS_PER_SECOND);
  }
}
