import type { PacketBlock } from '../channel';
import { packColumn } from '../column';
import { createGeometryBlock, type GeometryBlock, sliceGeometryBlock } from '../geometry/block';
import { PacketStoreWriter } from '../stored-packets';
import { TIME_BASES } from '../time-basis';
import type { Arrival } from './arrival';

const BLOCK_PACKETS = 2048;
const BLOCK_STORED_BYTES = 4 * 1024 ** 2;

/** Fills the columns of one block after another. */
export class BlockWriter {
  /** The row that the next packet gets. */
  row = 0;
  readonly geometry: GeometryBlock | null;
  private pid: number | null = null;
  private readonly time = new Float64Array(BLOCK_PACKETS);
  private readonly timeStamp = new Float64Array(BLOCK_PACKETS);
  private readonly pts = new Float64Array(BLOCK_PACKETS);
  private readonly utcCorrection = new Float64Array(BLOCK_PACKETS);
  private readonly basis = new Uint8Array(BLOCK_PACKETS);
  private readonly repeatsMarking = new Uint8Array(BLOCK_PACKETS);
  private readonly layout = new Uint16Array(BLOCK_PACKETS);
  private readonly layouts = new Map<readonly number[], number>();
  private lastTags: readonly number[] = [];
  private readonly store = new PacketStoreWriter();

  constructor(hasGeometry: boolean) {
    this.geometry = hasGeometry ? createGeometryBlock(BLOCK_PACKETS) : null;
  }

  hasRoomFor({ pid }: Arrival): boolean {
    const isFull = this.row === BLOCK_PACKETS || this.store.storedBytes >= BLOCK_STORED_BYTES;
    return this.row === 0 || (!isFull && pid === this.pid);
  }

  add(packet: Arrival, tags: readonly number[], utcCorrection: number, repeatsMarking: boolean): void {
    const row = this.row++;
    this.pid = packet.pid;
    this.layout[row] = row > 0 && tags === this.lastTags ? this.layout[row - 1]! : this.layoutOf(tags);
    this.lastTags = tags;
    this.time[row] = packet.time;
    this.timeStamp[row] = packet.timeStamp;
    this.pts[row] = packet.pts ?? NaN;
    this.utcCorrection[row] = utcCorrection;
    this.basis[row] = TIME_BASES.indexOf(packet.basis);
    this.repeatsMarking[row] = Number(repeatsMarking);
    this.store.add(packet.bytes);
  }

  take(): PacketBlock {
    const count = this.row;
    const block = {
      pid: this.pid,
      time: this.time.slice(0, count),
      timeStamp: this.timeStamp.slice(0, count),
      pts: packColumn(this.pts.subarray(0, count)),
      utcCorrection: packColumn(this.utcCorrection.subarray(0, count)),
      utcRange: this.utcRange(),
      basis: this.basis.slice(0, count),
      repeatsMarking: this.repeatsMarking.slice(0, count),
      layout: this.layout.slice(0, count),
      layouts: [...this.layouts.keys()],
      stored: this.store.take(),
      geometry: this.geometry && sliceGeometryBlock(this.geometry, count),
    };
    this.row = 0;
    this.layouts.clear();
    return block;
  }

  private layoutOf(tags: readonly number[]): number {
    if (!this.layouts.has(tags)) this.layouts.set(tags, this.layouts.size);
    return this.layouts.get(tags)!;
  }

  private utcRange(): [number, number] {
    let [earliest, latest] = [Infinity, -Infinity];
    for (let row = 0; row < this.row; row++) {
      const utc = this.timeStamp[row]! + this.utcCorrection[row]!;
      if (utc < earliest) earliest = utc;
      if (utc > latest) latest = utc;
    }
    return [earliest, latest];
  }
}
