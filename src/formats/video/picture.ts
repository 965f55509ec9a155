/** Whether decoding can start at a picture. */
export type EntryPoint =
  /** It cannot. */
  | 'none'
  /** It can, and nothing after it refers to anything before it (IDR, closed GOP). */
  | 'closed'
  /** It can, but leading pictures that follow it in the stream need the GOP before. */
  | 'open'
  /** It can, but the picture is whole only after a period of intra refresh. */
  | 'gradual';

/** One frame as found in the stream, in decode order. Two fields are one picture. */
export interface CodedPicture {
  /** Where to start reading to get this picture and any parameter sets sent just before it. */
  offset: number;
  /** 90 kHz. Derived from the pictures around where it has none of its own; null if they have none either. */
  pts: number | null;
  dts: number | null;
  entry: EntryPoint;
  /** The ST 0604 time stamp in microseconds; NaN where there is none. */
  stamp: number;
  damaged: boolean;
}
