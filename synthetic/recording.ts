import { encodePacket } from '../src/formats/misb/encode';
import { wrapPts } from '../src/formats/mpegts/clock';
import {
  audioTrack,
  interleave,
  klvTrack,
  ptsOf,
  videoTrack,
  type KlvCarriage,
  type Track,
} from './carriage';
import { encodeBars, encodeTone, ENCODINGS, type AudioEncoding, type ClipOptions } from './clip';
import {
  FLIGHT_DEFAULTS,
  itemsOf,
  trueFrame,
  type FlightOptions,
  type Items,
  type TrueFrame,
} from './flight';
import { mux, type Multiplex } from './multiplex';
import { withTimeStamp } from './time-stamp';

export interface RecordingOptions extends FlightOptions, Omit<ClipOptions, 'video'> {
  video: ClipOptions['video'] | 'none';
  audio: AudioEncoding | 'none';
  klv: KlvCarriage | 'none';
  /** How many frames after its picture a KLV packet is sent. */
  klvDelay: number;
  /** The PTS of the first frame. */
  firstPts: number;
  /** Whether each picture holds an ST 0604 time stamp. */
  stamps: boolean;
  /** Changes a frame's ST 0601 items in place. */
  items?: (items: Items, frame: TrueFrame) => void;
  /** Gives the packets to send in place of a frame's own: none, a damaged one, or more of other sets. */
  packets?: (packet: Uint8Array, frame: TrueFrame) => Uint8Array[];
}

export interface Recording extends Multiplex {
  bytes: Uint8Array<ArrayBuffer>;
  /** In presentation order. `time` is seconds from the first frame. */
  frames: (TrueFrame & { time: number; pts: number })[];
  /** Every KLV packet, in time order. Joined, they are a bare KLV file. */
  packets: Uint8Array[];
}

const DEFAULTS: RecordingOptions = {
  ...FLIGHT_DEFAULTS,
  video: 'h264',
  width: 384,
  height: 216,
  pixelAspect: '1',
  frames: 90,
  firstFrame: 0,
  gop: 30,
  audio: 'none',
  klv: 'sync',
  klvDelay: 0,
  firstPts: 900_000_000,
  stamps: false,
};

/** A flight whose pictures show their frame number as bars, and whose packets carry it as Mission ID. */
export async function makeRecording(changes: Partial<RecordingOptions> = {}): Promise<Recording> {
  const options = { ...DEFAULTS, ...changes };
  const { video, audio, klv, rate } = options;
  const frames = Array.from({ length: options.frames }, (_, index) => ({
    ...trueFrame(options.firstFrame + index, options),
    time: index / rate,
    pts: wrapPts(ptsOf(index, options)),
  }));
  const packetsByFrame = frames.map((frame) => packetsOf(frame, options));

  const tracks: Track[] = [];
  if (video !== 'none') tracks.push(await pictures({ ...options, video }, frames));
  if (audio !== 'none')
    tracks.push(audioTrack(await encodeTone(audio, frames.length / rate), audio, options));
  if (klv !== 'none') tracks.push(klvTrack(packetsByFrame, klv, options, options.klvDelay));
  const multiplex = interleave(tracks);
  return { ...multiplex, bytes: mux(multiplex), frames, packets: packetsByFrame.flat() };
}

function packetsOf(frame: TrueFrame, options: RecordingOptions): Uint8Array[] {
  const items = itemsOf(frame);
  options.items?.(items, frame);
  const packet = encodePacket('ST0601', [...items]);
  return options.packets?.(packet, frame) ?? [packet];
}

async function pictures(options: RecordingOptions & ClipOptions, frames: TrueFrame[]): Promise<Track> {
  const { codec } = ENCODINGS[options.video];
  const track = videoTrack(await encodeBars(options), codec, options);
  if (!options.stamps) return track;
  const units = track.units.map((unit) => ({
    ...unit,
    payload: withTimeStamp(unit.payload, codec, frames[unit.frame - options.firstFrame]!.timeStamp),
  }));
  return { ...track, units };
}
