import type { VideoCodec } from '../formats/mpegts/program';
import type { CodedPicture } from '../formats/video/picture';

/** A picture placed on the timeline. */
export interface Frame extends Pick<CodedPicture, 'offset' | 'entry' | 'stamp' | 'damaged'> {
  /** Seconds on the mission's timeline. */
  time: number;
  /** 90 kHz, 33 bits. Derived from its neighbours where the picture had none. */
  pts: number;
  pid: number;
  codec: VideoCodec;
  /** Goes up by one at each jump of the PTS. No picture refers to another stretch. */
  stretch: number;
}
