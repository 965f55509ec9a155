import { metadataCell } from './muxer-streams';

/** Leaves room for the headers in a PES packet, whose length has 16 bits. */
const LONGEST_PIECE_BYTES = 65_000;

/** A KLV packet in pieces that each fit a PES packet. */
export function piecesOfKlv(packet: Uint8Array): Uint8Array[] {
  return Array.from({ length: Math.ceil(packet.length / LONGEST_PIECE_BYTES) }, (_, index) =>
    packet.subarray(index * LONGEST_PIECE_BYTES, (index + 1) * LONGEST_PIECE_BYTES),
  );
}

function fragmentName(index: number, count: number) {
  if (index === 0) return count === 1 ? 'whole' : 'first';
  return index === count - 1 ? 'last' : 'middle';
}

/** Wraps KLV for synchronous carriage, and numbers the cells of each PID in turn. */
export class KlvCellWriter {
  private readonly sequences = new Map<number, number>();

  /** One cell for each PES packet. */
  cells(pid: number, packet: Uint8Array): Uint8Array[] {
    const pieces = piecesOfKlv(packet);
    const first = this.sequences.get(pid) ?? 0;
    this.sequences.set(pid, first + pieces.length);
    return pieces.map((piece, index) =>
      metadataCell(piece, first + index, fragmentName(index, pieces.length)),
    );
  }
}
