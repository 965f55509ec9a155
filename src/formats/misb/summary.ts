/** The top-level sets that are decoded. Packets with any other key are kept as `unknown`. */
export type SetName =
  | 'ST0601'
  | 'EG0104'
  | 'ST0809'
  | 'ST0903'
  | 'ST0102'
  | 'ST0806'
  | 'ST1002'
  | 'ST1204'
  | 'ST1206'
  | 'ST1601'
  | 'ST1602'
  | 'unknown';

export type ChecksumResult = 'good' | 'bad' | 'absent';

/** What is needed to accept a packet and place it in time. */
export interface PacketHeader {
  set: SetName;
  checksum: ChecksumResult;
  /** The Precision Time Stamp in microseconds, as sent; NaN where there is none. */
  timeStamp: number;
}

/** A summary holds the items whose tags are below this. */
export const SUMMARY_TAGS = 256;

/** What the index needs of a packet, read without building its items. The reader reuses this object. */
export interface PacketSummary {
  /** Top-level tags in the order sent (EG 0104 by its ST 0601 tag). Equal layouts share one array. */
  tags: readonly number[];
  /** By tag: 1 if it is in `tags`. */
  isSent: Uint8Array;
  /**
   * By tag, for those that are sent: the value in the standard's units, or NaN for a
   * zero-length, special, undecodable or non-numeric item. Entries of other tags are stale.
   */
  values: Float64Array;
  /** By tag, likewise: where the value starts in the packet, and its length. */
  offsets: Uint32Array;
  lengths: Uint32Array;
}

/** Whether the tag is sent, and not with a length of zero. */
export function hasValue({ isSent, lengths }: PacketSummary, tag: number): boolean {
  return isSent[tag] === 1 && lengths[tag]! > 0;
}
