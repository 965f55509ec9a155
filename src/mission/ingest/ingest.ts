import { ByteBuffer } from '../../formats/bytes';
import type { Container } from '../../formats/container';
import type { Geoid } from '../../geo/geoid';
import type { MissionUpdate } from '../update';
import { Indexer } from './indexer';
import { createSplitter } from './klv-stream';
import type { IngestOptions } from './options';
import { Survey } from './survey';
import { TransportReader } from './transport-reader';

/** Input is taken in pieces that keep the queues short and the processor's cache warm. */
const PIECE_BYTES = 512 * 1024;

/** Turns the bytes of a recording or a feed into updates of a mission. */
export class Ingest {
  readonly indexer: Indexer;
  private readonly bareKlv;
  private readonly survey = new Survey();
  /** What the survey has seen, to be read again once the program is chosen. */
  private surveyed: ByteBuffer | null = new ByteBuffer();
  private transport: TransportReader | null = null;
  private offset: number;
  private isComplete = false;

  constructor(
    geoid: Geoid,
    private readonly options: IngestOptions = {},
    private readonly container: Container = 'mpegts',
  ) {
    this.indexer = new Indexer(geoid, options);
    this.bareKlv = createSplitter(this.indexer);
    this.offset = options.startOffset ?? 0;
  }

  /** The bytes are not kept. */
  push(bytes: Uint8Array): void {
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      const piece = bytes.subarray(start, start + PIECE_BYTES);
      if (this.container === 'mpegts') this.pushTransport(piece);
      else
        this.bareKlv.push(piece, {
          pid: null,
          channelPid: null,
          pts: null,
          offset: this.offset,
          synchronous: false,
        });
      this.offset += piece.length;
      this.indexer.advance();
    }
  }

  /** Ends every open picture and packet: what is pushed next does not continue these bytes. */
  breakOff(): void {
    if (this.surveyed?.length) this.endSurvey(this.surveyed);
    this.transport?.flush();
    this.bareKlv.flush();
  }

  /** Indexes as much as can be without waiting for more. A live feed calls it after each segment. */
  catchUp(): void {
    if (this.surveyed && this.survey.hasTables) this.endSurvey(this.surveyed);
    this.indexer.advance();
    this.indexer.catchUp();
  }

  finish(): void {
    this.breakOff();
    this.indexer.finish();
    this.isComplete = true;
  }

  takeUpdate(): MissionUpdate {
    const streams = this.transport?.contents ?? { programs: [], program: null, videoPid: null };
    const contents = { container: this.container, ...streams, ...this.indexer.checksums };
    return { ...this.indexer.take(), contents, complete: this.isComplete };
  }

  private pushTransport(piece: Uint8Array): void {
    if (!this.surveyed) return this.transport!.push(piece);
    this.surveyed.append(piece);
    this.survey.push(piece);
    if (this.survey.isDone) this.endSurvey(this.surveyed);
  }

  private endSurvey(surveyed: ByteBuffer): void {
    this.survey.flush();
    this.surveyed = null;
    this.transport = new TransportReader(this.indexer, this.survey, this.options);
    this.transport.push(surveyed.view());
  }
}
