export type VideoCodec = 'h264' | 'hevc' | 'mpeg2';
export type AudioCodec = 'aac' | 'mp2';

interface StreamBase {
  pid: number;
  /** The stream_type of the program map table. */
  streamType: number;
}

export type ElementaryStream = StreamBase &
  (
    | { kind: 'video'; codec: VideoCodec }
    | { kind: 'audio'; codec: AudioCodec }
    /** Declared as KLV. */
    | { kind: 'klv' }
    /** Private data that does not say what it is; it may turn out to be KLV. */
    | { kind: 'private' }
    /** Something that Groundtrack does not play, such as `AC-3 audio`. */
    | { kind: 'other'; description: string }
  );

export interface Program {
  number: number;
  pmtPid: number;
  pcrPid: number;
  streams: ElementaryStream[];
}
