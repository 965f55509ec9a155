import { concatBytes } from '../bytes';
import { InputError } from '../problem';
import type { ByteSource } from '../source/byte-source';

type Packets = Uint8Array<ArrayBuffer>;

interface Piece {
  offset: number;
  length: number;
  /** Null once released; `again` then fetches them. */
  packets: Packets | null;
  again(): Promise<Packets>;
}

/** A feed's segments as one growing transport stream. An offset keeps its meaning when earlier bytes are dropped. */
export class FeedBytes implements ByteSource {
  size = 0;
  heldBytes = 0;
  private readonly pieces: Piece[] = [];
  /** Longest unread first. */
  private readonly held = new Set<Piece>();

  /** Past `cacheBytes`, segments are released and fetched again on need, as an on-demand playlist allows. */
  constructor(
    readonly name: string,
    private readonly cacheBytes = Infinity,
  ) {}

  get firstOffset(): number {
    return this.pieces[0]?.offset ?? this.size;
  }

  append(packets: Packets, again: () => Promise<Packets>): void {
    const piece = { offset: this.size, length: packets.length, packets, again };
    this.pieces.push(piece);
    this.size += packets.length;
    this.hold(piece, packets);
  }

  /** Forgets the segments that end at or before `offset`. */
  dropBefore(offset: number): void {
    while (this.pieces[0] && this.pieces[0].offset + this.pieces[0].length <= offset)
      this.release(this.pieces.shift()!);
  }

  /** Where the segment or part that holds this byte starts. */
  pieceStart(offset: number): number {
    return this.pieces.findLast((piece) => piece.offset <= offset)?.offset ?? this.firstOffset;
  }

  async read(offset: number, length: number): Promise<Packets> {
    const slices = this.piecesIn(offset, offset + length).map(async (piece) => {
      const start = offset - piece.offset;
      return (await this.packetsOf(piece)).subarray(Math.max(0, start), start + length);
    });
    return concatBytes(await Promise.all(slices));
  }

  async *scan(offset: number, signal?: AbortSignal): AsyncGenerator<Packets> {
    for (const piece of this.piecesIn(offset, this.size)) {
      signal?.throwIfAborted();
      yield (await this.packetsOf(piece)).subarray(Math.max(0, offset - piece.offset));
    }
  }

  private piecesIn(start: number, end: number): Piece[] {
    if (start < this.firstOffset) throw leftHistory();
    return this.pieces.filter(({ offset, length }) => offset + length > start && offset < end);
  }

  private async packetsOf(piece: Piece): Promise<Packets> {
    if (!piece.packets && piece.offset < this.firstOffset) throw leftHistory();
    const packets = piece.packets ?? (await piece.again());
    if (packets.length !== piece.length) {
      throw new InputError(`A segment of ${this.name} has changed on the server. Open the playlist again.`);
    }
    this.hold(piece, packets);
    return packets;
  }

  private hold(piece: Piece, packets: Packets): void {
    this.release(piece);
    piece.packets = packets;
    this.held.add(piece);
    this.heldBytes += piece.length;
    for (const oldest of this.held) {
      if (this.heldBytes <= this.cacheBytes || oldest === piece) break;
      this.release(oldest);
    }
  }

  private release(piece: Piece): void {
    if (this.held.delete(piece)) this.heldBytes -= piece.length;
    piece.packets = null;
  }
}

function leftHistory(): InputError {
  return new InputError(
    'That part of the feed has left the history. Choose a longer history, or record the feed.',
  );
}
