import { findPacketStart, startsPacketAt } from '../../formats/misb/packet-start';
import { PacketSplitter } from '../../formats/misb/packet-splitter';
import { gatherPes } from '../../formats/mpegts/collect-pes';
import { CELL_HEADER_BYTES, isChainOfCells, readCells } from '../../formats/mpegts/metadata-cells';
import type { PesHeader } from '../../formats/mpegts/pes';
import { isVideoStreamId } from '../../formats/mpegts/pes-reader';
import type { Carriage } from './arrival';
import type { Indexer } from './indexer';

const BARE = -1;

/** Whether a PES packet that starts so carries KLV, whatever the tables say. */
export function looksLikeKlv(streamId: number, head: Uint8Array): boolean {
  return !isVideoStreamId(streamId) && findPacketStart(head, 0, head.length) >= 0;
}

export function createSplitter(indexer: Indexer, subject?: string): PacketSplitter<Carriage> {
  return new PacketSplitter({
    packet: (packet, header, carriage) => indexer.addPacket(packet, header, carriage),
    report: (problem) => indexer.report({ ...problem, subject }),
  });
}

/** Reads one PID's KLV. Remuxers mix up the labels of the two kinds of carriage, so the bytes decide. */
export class KlvStream {
  readonly consumer = gatherPes((header, payload) => this.read(header, payload));
  private readonly splitterOfService = new Map<number, PacketSplitter<Carriage>>();
  private hasCells = false;

  constructor(
    private readonly pid: number,
    readonly channelPid: number,
    private readonly indexer: Indexer,
  ) {}

  flush(): void {
    for (const splitter of this.splitterOfService.values()) splitter.flush();
  }

  private read({ pts, offset }: PesHeader, payload: Uint8Array): void {
    const isBare = startsPacketAt(payload, 0);
    if (isBare) this.hasCells = false;
    else this.hasCells ||= startsPacketAt(payload, CELL_HEADER_BYTES) || this.hasFirstFragment(payload);
    const carriage = {
      pid: this.pid,
      channelPid: this.channelPid,
      pts,
      offset,
      synchronous: this.hasCells && pts !== null,
    };
    if (this.hasCells) readCells(payload, (service, data) => this.splitterOf(service).push(data, carriage));
    else this.splitterOf(BARE).push(payload, carriage);
  }

  /** A cell may be too short to show a whole key. Bare KLV can look like cells by chance, so it goes first. */
  private hasFirstFragment(payload: Uint8Array): boolean {
    return !this.splitterOfService.has(BARE) && isChainOfCells(payload);
  }

  private splitterOf(service: number): PacketSplitter<Carriage> {
    let splitter = this.splitterOfService.get(service);
    if (!splitter)
      this.splitterOfService.set(service, (splitter = createSplitter(this.indexer, `PID ${this.pid}`)));
    return splitter;
  }
}
