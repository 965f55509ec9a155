import { SYNC_BYTE } from '../mpegts/packet';
import { isRtcp, readRtp, type RtpPacket } from './rtp';

const SEQUENCE_RANGE = 2 ** 16;
/** A missing packet is given up once this many later ones have come. */
const MOST_HELD = 32;
/** A sequence number further back than this is a restart, not a late copy. */
const LATEST_COPY = 1000;

/** Gives the transport stream in UDP datagrams, bare or in RTP. RTP packets are put in order, each once. */
export class DatagramReader {
  private carriage: 'unknown' | 'bare' | 'rtp' = 'unknown';
  private source: number | null = null;
  private next = 0;
  private readonly held = new Map<number, Uint8Array>();

  constructor(private readonly onBytes: (bytes: Uint8Array) => void) {}

  /** The datagram must not be changed afterwards. */
  push(datagram: Uint8Array): void {
    // A bare feed need not start each datagram on a packet, so its first byte may look like RTP by chance.
    const rtp = readRtp(datagram);
    if (datagram[0] === SYNC_BYTE) this.carriage = 'bare';
    else if (this.carriage === 'unknown' && rtp?.payload[0] === SYNC_BYTE) this.carriage = 'rtp';

    if (this.carriage !== 'rtp') this.onBytes(datagram);
    else if (rtp) this.order(rtp);
    else if (!isRtcp(datagram)) this.carriage = 'unknown';
  }

  /** Call when the feed falls silent: what is missing will not come, and another sender may follow. */
  flush(): void {
    this.releaseAll();
    this.carriage = 'unknown';
    this.source = null;
  }

  private order({ sequence, source, payload }: RtpPacket): void {
    const ahead = this.distanceTo(sequence);
    if (source === this.source && ahead >= SEQUENCE_RANGE - LATEST_COPY) return;
    if (source !== this.source || ahead > SEQUENCE_RANGE / 2) {
      this.releaseAll();
      this.source = source;
      this.next = sequence;
    }
    this.held.set(sequence, payload);
    if (this.held.size > MOST_HELD) this.skipMissing();
    this.release();
  }

  private distanceTo(sequence: number): number {
    return (sequence - this.next + SEQUENCE_RANGE) % SEQUENCE_RANGE;
  }

  private skipMissing(): void {
    const nearest = Math.min(...[...this.held.keys()].map((sequence) => this.distanceTo(sequence)));
    this.next = (this.next + nearest) % SEQUENCE_RANGE;
  }

  private release(): void {
    for (let payload; (payload = this.held.get(this.next)); this.next = (this.next + 1) % SEQUENCE_RANGE) {
      this.held.delete(this.next);
      this.onBytes(payload);
    }
  }

  private releaseAll(): void {
    while (this.held.size > 0) {
      this.skipMissing();
      this.release();
    }
  }
}
