import type { TimeBasis } from '../time-basis';

/** Where and how a KLV packet was carried. */
export interface Carriage {
  /** Null for bare KLV. */
  pid: number | null;
  /** The PID on which this stream began, which names its channel. */
  channelPid: number | null;
  /** 90 kHz, as sent. */
  pts: number | null;
  /** Its place in the source, to compare with those of pictures. */
  offset: number;
  /** In metadata access units. */
  synchronous: boolean;
}

/** A KLV packet on its way into the index. */
export interface Arrival {
  bytes: Uint8Array;
  pid: number | null;
  timeStamp: number;
  pts: number | null;
  offset: number;
  /** Seconds by the metadata's own clocks, as if there were no video. */
  ownTime: number;
  /** Seconds on the timeline, and how that was found. Both are set when the packet is placed. */
  time: number;
  basis: TimeBasis;
}
