import type { ReportProblem } from '../problem';
import type { ChecksumResult, SetName } from './summary';

/** A decoded value, in the form that JSON Lines prints. A nested set is an object keyed by tag. */
export type Value =
  | number
  | string
  | boolean
  | null
  | { special: string }
  | { hex: string }
  | Value[]
  | { [key: string]: Value };

/** What an item measures, where that changes how it is shown. */
export type Quantity =
  | 'latitude'
  | 'longitude'
  | 'height'
  | 'distance'
  | 'speed'
  | 'vertical-speed'
  /** An angle that wraps at 360. */
  | 'bearing'
  /** Microseconds since 1970. */
  | 'time';

export interface Codec {
  /** What `decode` gives for a good value. */
  kind: 'number' | 'enumeration' | 'flags' | 'text' | 'pack' | 'set' | 'bytes';
  decode(bytes: Uint8Array, report: ReportProblem): Value;
  encode(value: Value): Uint8Array;
  /** The value in words, for enumerations, flags and packs. */
  describe?(value: Value): string;
}

/** One row of a standard's table. */
export interface ItemDefinition {
  tag: number;
  name: string;
  /** The standard's unit as a symbol, such as `°` or `m/s`. */
  unit?: string;
  quantity?: Quantity;
  codec: Codec;
}

export interface Item {
  tag: number;
  /** Undefined for a tag that the standard does not define. */
  definition: ItemDefinition | undefined;
  /** The value's bytes, without tag and length. */
  bytes: Uint8Array;
  value: Value;
  /** The items of a nested set, the elements of a series or the fields of a pack. */
  children?: Item[];
  /** Why this item is flagged, if it is. */
  flaw?: string;
}

export interface DecodedPacket {
  set: SetName;
  checksum: ChecksumResult;
  /** In the order sent. */
  items: Item[];
}
