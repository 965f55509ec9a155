import { createCipheriv } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { concatBytes } from '../../src/formats/bytes';
import type { Packaged } from './packaging';
import { KEY_PERIOD, type PlaylistStyle, playlistText, USUAL_STYLE } from './playlist-text';

/** A status to answer with, `drop` to break the connection, or a promise to wait for before answering as usual. */
export type Fault = number | 'drop' | Promise<unknown> | undefined;

const keyOf = (period: number) => new Uint8Array(16).fill(period + 1);

/** An HLS server on the loopback interface, which publishes when told to and fails as told. */
export class TestOrigin {
  /** The paths asked for, such as `/0/3.seg`: segment 3 of variant 0. */
  readonly requests: string[] = [];
  fault: (path: string) => Fault = () => undefined;
  allowsOtherOrigins: (path: string) => boolean = () => true;
  /** By how much each variant's sequence numbers are ahead of the one before. */
  sequenceStagger = 0;
  /** How many parts exist. A segment that is not cut into parts is one. */
  published = 0;
  private readonly style: PlaylistStyle;
  private readonly news = new EventEmitter().setMaxListeners(0);
  private readonly server = createServer((request, response) => void this.answer(request, response));
  private clock: NodeJS.Timeout | undefined;

  /** With several variants, lowest bandwidth first, `url` is a master playlist's. */
  static async start(variants: Packaged[], style: Partial<PlaylistStyle> = {}): Promise<TestOrigin> {
    const origin = new TestOrigin(variants, style);
    await once(origin.server.listen(0, '127.0.0.1'), 'listening');
    return origin;
  }

  private constructor(
    private variants: Packaged[],
    style: Partial<PlaylistStyle>,
  ) {
    this.style = { ...USUAL_STYLE, ...style };
    if (style.type === 'on-demand') this.publish(Infinity);
  }

  get url(): string {
    const path = this.variants.length > 1 ? 'master.m3u8' : '0/feed.m3u8';
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/${path}`;
  }

  /** The playlist ends with the last part. */
  publish(parts = 1): void {
    const { segments } = this.variants[0]!;
    this.published = Math.min(this.published + parts, segments.length * segments[0]!.parts.length);
    this.news.emit('published');
  }

  /** Publishes in real time, up to a number of parts. */
  run(until = Infinity): void {
    const { duration, parts } = this.variants[0]!.segments[0]!;
    this.stall();
    this.clock = setInterval(
      () => this.published < until && this.publish(),
      (1000 * duration) / parts.length,
    );
  }

  stall(): void {
    clearInterval(this.clock);
  }

  /** Starts again from sequence number 0, with other content under the same names. */
  restart(variants: Packaged[]): void {
    this.variants = variants;
    this.published = this.style.firstSequence = 0;
  }

  async close(): Promise<void> {
    this.stall();
    this.server.close().closeAllConnections();
    await once(this.server, 'close');
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams } = new URL(request.url!, 'http://127.0.0.1');
    this.requests.push(pathname);
    response.setHeader('Cache-Control', 'no-store');
    if (this.allowsOtherOrigins(pathname)) response.setHeader('Access-Control-Allow-Origin', '*');
    const fault = await this.fault(pathname);
    if (fault === 'drop') return void response.destroy();
    if (typeof fault === 'number') return void response.writeHead(fault).end();
    await this.holdFor(searchParams);
    const body = this.bodyOf(pathname);
    const [, from, to] = /bytes=(\d+)-(\d+)/.exec(request.headers.range ?? '') ?? [];
    if (body === undefined) response.writeHead(404).end();
    else if (typeof body === 'string' || !to) response.end(body);
    else response.writeHead(206).end(body.subarray(Number(from), Number(to) + 1));
  }

  private async holdFor(query: URLSearchParams): Promise<void> {
    if (!query.has('_HLS_msn')) return;
    const { segments } = this.variants[0]!;
    const perSegment = segments[0]!.parts.length;
    const segment = Number(query.get('_HLS_msn')) - this.style.firstSequence;
    const part = segment * perSegment + Number(query.get('_HLS_part') ?? perSegment - 1);
    while (this.published <= Math.min(part, segments.length * perSegment - 1))
      await once(this.news, 'published');
  }

  private bodyOf(path: string): string | Uint8Array | undefined {
    if (path === '/master.m3u8') {
      const entries = this.variants.map(
        (_, index) => `#EXT-X-STREAM-INF:BANDWIDTH=${index + 1}00000\n${index}/feed.m3u8\n`,
      );
      return `#EXTM3U\n${entries.join('')}`;
    }
    const [, variant, name = '', part, kind] = /^\/(\d)\/(\w+)\.(?:(\d+)\.)?(\w+)$/.exec(path) ?? [];
    const packaged = this.variants[Number(variant)];
    if (!packaged) return undefined;
    const firstSequence = this.style.firstSequence + Number(variant) * this.sequenceStagger;
    if (kind === 'm3u8') return playlistText(packaged, this.published, { ...this.style, firstSequence });
    if (kind === 'mp4') return packaged.init;
    if (kind === 'key') return keyOf(Number(name));
    if (name === 'all') return concatBytes(packaged.segments.flatMap(({ parts }) => parts));
    const parts = packaged.segments[Number(name)]?.parts;
    if (!parts || kind === 'part') return parts?.[Number(part)];
    if (!this.style.encrypted) return concatBytes(parts);
    // With no IV in the playlist, it is the sequence number.
    const iv = Buffer.from((firstSequence + Number(name)).toString(16).padStart(32, '0'), 'hex');
    const cipher = createCipheriv('aes-128-cbc', keyOf(Math.floor(Number(name) / KEY_PERIOD)), iv);
    return concatBytes([cipher.update(concatBytes(parts)), cipher.final()]);
  }
}
