import type { KeyTags } from '../klv/item-cursor';
import type { ItemScope } from './item-scope';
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

/** An integer of fixed length that stands for `raw * span / steps + offset`. */
export interface LinearMapping {
  length: 1 | 2 | 4;
  signed: boolean;
  span: number;
  steps: number;
  offset: number;
  /** The raw value that is not a number; NaN where there is none. */
  special: number;
}

export interface Codec {
  /** What `decode` gives for a good value. */
  kind: 'number' | 'enumeration' | 'flags' | 'text' | 'pack' | 'set' | 'bytes';
  /** The lengths that can be decoded. Any other is flagged and given as hex. */
  lengths?: readonly [least: number, most: number];
  /** Never sees an empty value. Throws Malformed for bytes that cannot be decoded. */
  decode(bytes: Uint8Array, scope: ItemScope): Value;
  /** Throws for a value that the item cannot hold. */
  encode(value: Value): Uint8Array;
  /** A decoded value in words, for enumerations, flags and packs. Not for null, `{hex}` or `{special}`. */
  describe?(value: Value): string;
  /** The items of a nested set. */
  table?: Table;
  /** Shortcuts for indexing, which must not allocate. Whatever they do not settle goes to `decode`. */
  linear?: LinearMapping;
  /** The value if it is a flawless number, or else NaN. */
  readNumber?(bytes: Uint8Array, offset: number, length: number): number;
  isFlawless?(bytes: Uint8Array, offset: number, length: number): boolean;
}

/** One row of a standard's table. */
export interface ItemDefinition {
  tag: number;
  name: string;
  /** The standard's unit as a symbol, such as `°` or `m/s`. */
  unit?: string;
  quantity?: Quantity;
  codec: Codec;
  /** Its name in JSON, for a field of a pack or an item that has no tag in any standard. */
  key?: string;
  required?: boolean;
  /** Whether one set may hold it more than once. */
  repeats?: boolean;
}

export type Table = ReadonlyMap<number, ItemDefinition>;

/** The requirements to cite for the flaws of a standard's items. */
export interface Requirements {
  requiredLength?: string;
  usage?: string;
  onlyOnce?: string;
  sdccMode?: string;
  payloadIds?: string;
  localSecurity?: string;
}

/** How the items of a set are written. */
export interface SetFormat {
  table: Table;
  /** For a universal set. */
  keys?: KeyTags;
  requirements?: Requirements;
}

export interface Item {
  /** In a pack or a series, the position from 1. */
  tag: number;
  /** Its name in JSON, where that is not the tag. */
  key?: string;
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
