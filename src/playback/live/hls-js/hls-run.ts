import Hls, { ErrorDetails, Events, type FragmentLoaderContext, type PlaylistLoaderContext } from 'hls.js';
import { writePlaylist } from '../../../formats/hls/write-playlist';
import { TICKS_PER_SECOND } from '../../../formats/mpegts/clock';
import type { VideoCodec } from '../../../formats/mpegts/program';
import { entryFor } from '../../recording/runs';
import { type ChunkFormat, chunkPackets, PLAY_CLOCK_PTS } from './chunk-packets';
import { type Chunk, planChunk } from './chunks';
import { localLoader } from './local-loader';
import type { Reading } from '../reading';

/** Seconds around the frame shown that the browser is given. */
const BUFFER = { behind: 20, ahead: 20 };
const DECODE_LEAD = { frames: 4, seconds: 0.2 };
/** hls.js gets over these by itself. */
const PASSING_ERRORS = [
  ErrorDetails.BUFFER_STALLED_ERROR,
  ErrorDetails.BUFFER_NUDGE_ON_STALL,
  ErrorDetails.BUFFER_SEEK_OVER_HOLE,
  ErrorDetails.BUFFER_FULL_ERROR,
  ErrorDetails.INTERNAL_ABORTED,
];

export interface RunListener {
  /** More can be played. */
  buffered(): void;
  failed(reason: string): void;
}

/** One hls.js instance, which plays a reading from one key frame on, through a playlist written for it here. */
export class HlsRun {
  readonly video = document.createElement('video');
  private readonly hls: Hls;
  private readonly format: ChunkFormat;
  private readonly codec: VideoCodec;
  private readonly chunks: Chunk[] = [];
  private firstSequence = 0;
  private nextRow: number;
  private nextPlayTime = 0;
  private ended = false;
  private listedUntil = 0;
  private sendPlaylist: (() => void) | null = null;
  /** Seconds from the play clock to the element's. NaN until hls.js has chosen its zero. */
  private mediaShift = NaN;

  constructor(
    private readonly reading: Reading,
    firstRow: number,
    audioPid: number | null,
    listener: RunListener,
  ) {
    const interval = reading.mission.frames.interval(firstRow) || 0;
    this.format = {
      audioPid,
      decodeLead: Math.max(DECODE_LEAD.seconds, Math.min(DECODE_LEAD.frames * interval, 2)),
    };
    this.codec = reading.mission.frames.at(firstRow).codec;
    this.nextRow = firstRow;
    this.hls = new Hls({
      pLoader: localLoader<PlaylistLoaderContext>(() => this.nextPlaylist()),
      fLoader: localLoader<FragmentLoaderContext>(({ frag }) => this.segment(Number(frag.sn))),
      startPosition: 0,
      maxBufferLength: 3 * BUFFER.ahead,
      backBufferLength: BUFFER.behind,
      maxFragLookUpTolerance: 0.05,
      enableWorker: false,
      enableCEA708Captions: false,
      enableInterstitialPlayback: false,
    });
    this.hls.on(Events.INIT_PTS_FOUND, (_, { initPTS, timescale }) => {
      this.mediaShift = PLAY_CLOCK_PTS / TICKS_PER_SECOND - initPTS / timescale;
    });
    this.hls.on(Events.FRAG_BUFFERED, listener.buffered);
    this.hls.on(Events.ERROR, (_, { fatal, details }) => {
      if (fatal || !PASSING_ERRORS.includes(details)) listener.failed(details);
    });
    this.video.playsInline = true;
    this.video.disableRemotePlayback = true;
    this.video.onerror = () => listener.failed('decodeError');
    this.hls.attachMedia(this.video);
    this.hls.loadSource('groundtrack://feed/playlist.m3u8');
  }

  /** The row after the last that has been listed. */
  get endRow(): number {
    return this.nextRow;
  }

  /** Lists what the index has gained, as far as is useful with the frame at `time` shown. */
  extend(time: number): void {
    const { frames, complete } = this.reading.mission;
    const { chunks } = this;
    const ahead = BUFFER.ahead * Math.max(1, Math.min(3, this.video.playbackRate));
    while (!this.ended && frames.has(this.nextRow)) {
      // A stretch that starts inside a GOP has frames that nothing can decode.
      if (entryFor(frames, this.nextRow) < 0) {
        this.nextRow++;
        continue;
      }
      const last = chunks.at(-1);
      if (last && last.playTime - this.playTimeAt(time) > ahead) break;
      this.ended = frames.at(this.nextRow).codec !== this.codec;
      const chunk = this.ended ? null : planChunk(frames, this.nextRow, this.nextPlayTime, complete);
      if (!chunk) break;
      chunks.push(chunk);
      this.nextRow = chunk.endRow;
      this.nextPlayTime += chunk.duration;
    }
    this.ended ||= complete && this.nextRow === frames.endRow;
    while (chunks.length > 1 && chunks[1]!.time < time - 2 * BUFFER.behind) {
      chunks.shift();
      this.firstSequence++;
    }
    this.sendPlaylist?.();
  }

  /** The element's time at which this frame starts; NaN unless the browser has it. */
  bufferedTimeOf(row: number): number {
    const { frames } = this.reading.mission;
    if (!frames.has(row) || row >= this.nextRow || row < (this.chunks[0]?.firstRow ?? Infinity)) return NaN;
    const mediaTime = this.playTimeAt(frames.time(row)) + this.mediaShift;
    const { buffered } = this.video;
    const ranges = Array.from({ length: buffered.length }, (_, index) => index);
    return ranges.some(
      (index) => buffered.start(index) <= mediaTime + 0.001 && mediaTime < buffered.end(index),
    )
      ? mediaTime
      : NaN;
  }

  /** The frame that the element shows at this time; -1 if it has left the index. */
  rowAt(mediaTime: number): number {
    const playTime = mediaTime - this.mediaShift;
    const chunk = this.chunks.findLast((chunk) => chunk.playTime <= playTime + 0.0005);
    return chunk
      ? Math.min(chunk.endRow - 1, this.reading.mission.frames.rowAt(chunk.time + playTime - chunk.playTime))
      : -1;
  }

  close(): void {
    this.sendPlaylist = this.video.onerror = null;
    this.hls.destroy();
  }

  private playTimeAt(time: number): number {
    const chunk = this.chunks.findLast((chunk) => chunk.time <= time) ?? this.chunks[0];
    return chunk ? chunk.playTime + time - chunk.time : 0;
  }

  /** Held until there is something new, as a low-latency origin does, so that hls.js never waits on a timer. */
  private nextPlaylist(): Promise<string> {
    return new Promise((resolve) => {
      this.sendPlaylist = () => {
        const { chunks, firstSequence, ended } = this;
        if (firstSequence + chunks.length === this.listedUntil && !ended) return;
        this.listedUntil = firstSequence + chunks.length;
        this.sendPlaylist = null;
        const segments = chunks.map(({ duration }, index) => ({
          uri: `${firstSequence + index}.ts`,
          duration,
        }));
        resolve(writePlaylist({ firstSequence, targetDuration: 3, blocksReload: true, segments, ended }));
      };
      this.sendPlaylist();
    });
  }

  private async segment(sequence: number): Promise<ArrayBuffer> {
    const { mission, bytes } = this.reading;
    const chunk = this.chunks[sequence - this.firstSequence];
    if (!chunk) throw new Error(`Segment ${sequence} is no longer listed.`);
    return (await chunkPackets(chunk, mission.frames, bytes, this.format)).buffer;
  }
}
