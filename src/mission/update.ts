import type { Container } from '../formats/container';
import type { Program } from '../formats/mpegts/program';
import type { ChannelInfo, PacketBlock } from './channel';
import type { Finding } from './findings';
import type { FrameBlock } from './frame-index';

/** What the source holds, and which of it is indexed. */
export interface Contents {
  container: Container;
  /** Private streams that turned out to carry KLV are listed as KLV. */
  programs: Program[];
  program: number | null;
  videoPid: number | null;
  /** KLV packets whose checksum was wrong. */
  badChecksums: number;
  /** KLV packets whose checksum was right. */
  goodChecksums: number;
}

/** What an ingest has added since its last update. It can be sent from a worker. */
export interface MissionUpdate {
  contents: Contents;
  frames: FrameBlock[];
  packets: { channel: ChannelInfo; block: PacketBlock }[];
  /** All of them so far; null if they are as before. */
  findings: Finding[] | null;
  /** Frames and packets up to this time are all there. */
  indexedUntil: number;
  complete: boolean;
}

/** The buffers under `value`, for moving an update to another thread without a copy. */
export function buffersOf(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return value.buffer instanceof ArrayBuffer ? [value.buffer] : [];
  return typeof value === 'object' && value !== null
    ? [...new Set(Object.values(value).flatMap(buffersOf))]
    : [];
}
