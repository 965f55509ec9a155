import { hasBytesAt } from '../bytes';
import { valueOffset } from '../klv/ber';
import { ItemCursor } from '../klv/item-cursor';
import type { Problem, ReportProblem } from '../problem';
import { decodePacket } from './decode';
import { isFlawlessValue } from './flawless';
import type { Codec, LinearMapping, SetFormat } from './item';
import { ItemScope } from './item-scope';
import { Layouts } from './layouts';
import { formatOf, hasHistoricalKey, SETS } from './sets';
import { type PacketSummary, type SetName, SUMMARY_TAGS } from './summary';
import { hasLegalLength } from './table';

/** Longer values are decoded each time, so that what is remembered stays small. */
const LONGEST_REMEMBERED_BYTES = 4096;

/** What decoding an item's bytes gave. */
interface Verdict {
  bytes: Uint8Array;
  value: number;
  problems: Problem[];
}

/** What the reader knows of one tag. */
interface Slot {
  codec: Codec | undefined;
  readNumber: Codec['readNumber'];
  /** It is not a number, so all that is needed is to know that it is flawless. */
  isProvable: boolean;
  linear: LinearMapping | undefined;
  last: Verdict | undefined;
}

function readLinear(bytes: Uint8Array, at: number, mapping: LinearMapping): number {
  let raw = mapping.signed ? (bytes[at]! << 24) >> 24 : bytes[at]!;
  if (mapping.length > 1) raw = (raw << 8) | bytes[at + 1]!;
  if (mapping.length > 2) raw = raw * 65536 + ((bytes[at + 2]! << 8) | bytes[at + 3]!);
  return raw === mapping.special ? NaN : (raw * mapping.span) / mapping.steps + mapping.offset;
}

/**
 * Reads the numbers of one channel's packets for the index, and reports what `decodePacket` would. Items are
 * checked in place; one that may be flawed is decoded, but only when its bytes change.
 */
export class PacketReader {
  private readonly summary: PacketSummary = {
    tags: [],
    isSent: new Uint8Array(SUMMARY_TAGS),
    values: new Float64Array(SUMMARY_TAGS).fill(NaN),
    offsets: new Uint32Array(SUMMARY_TAGS),
    lengths: new Uint32Array(SUMMARY_TAGS),
  };
  private readonly cursor = new ItemCursor();
  private readonly layouts: Layouts;
  /** Those of the packet being read, held back until it is known to be an ordinary one. */
  private readonly problems: Problem[] = [];
  private format: SetFormat | undefined;
  private slots: Slot[] = [];

  constructor(
    private readonly set: SetName,
    private readonly report: ReportProblem,
  ) {
    this.layouts = new Layouts(set);
  }

  read(packet: Uint8Array): PacketSummary {
    const { soleTag } = SETS[this.set];
    if (soleTag !== undefined) this.layouts.add(soleTag);
    const isWhole = soleTag === undefined && this.readItems(packet);
    const layout = this.layouts.finish();
    this.summary.tags = layout.tags;
    this.summary.isSent = layout.isSent;
    if (isWhole && !layout.hasIllegalRepeats && !this.isIrregular(packet)) {
      for (const problem of this.problems) this.report(problem);
      for (const problem of layout.problems) this.report(problem);
    } else {
      decodePacket(packet, this.report);
    }
    if (this.problems.length > 0) this.problems.length = 0;
    return this.summary;
  }

  /** Whether the packet splits into whole items. */
  private readItems(packet: Uint8Array): boolean {
    const format = formatOf(this.set, packet);
    if (format !== this.format) this.adopt(format);
    const { layouts, slots } = this;
    const { values, offsets, lengths } = this.summary;
    const cursor = this.cursor.open(packet, valueOffset(packet), format.keys);
    while (cursor.next()) {
      const { tag, start } = cursor;
      const length = cursor.end - start;
      layouts.add(tag);
      if (tag >= SUMMARY_TAGS) {
        this.problems.push(...this.judge(tag, packet.subarray(start, cursor.end)).problems);
        continue;
      }
      const slot = slots[tag]!;
      offsets[tag] = start;
      lengths[tag] = length;
      if (slot.linear?.length === length) values[tag] = readLinear(packet, start, slot.linear);
      else this.readOther(tag, packet, start, length);
    }
    return cursor.end === packet.length;
  }

  private readOther(tag: number, packet: Uint8Array, start: number, length: number): void {
    const { values } = this.summary;
    const slot = this.slots[tag]!;
    const { codec, readNumber } = slot;
    values[tag] = readNumber && hasLegalLength(codec!, length) ? readNumber(packet, start, length) : NaN;
    if (!Number.isNaN(values[tag])) return;
    if (slot.isProvable && isFlawlessValue(codec!, packet, start, length)) return;
    let verdict = slot.last;
    if (verdict?.bytes.length !== length || !hasBytesAt(packet, start, verdict.bytes)) {
      const bytes = packet.subarray(start, start + length);
      const isRemembered = length <= LONGEST_REMEMBERED_BYTES;
      verdict = this.judge(tag, isRemembered ? new Uint8Array(bytes) : bytes);
      if (isRemembered) slot.last = verdict;
    }
    values[tag] = verdict.value;
    for (const problem of verdict.problems) this.problems.push(problem);
  }

  private judge(tag: number, bytes: Uint8Array): Verdict {
    const problems: Problem[] = [];
    const scope = ItemScope.ofPacket(SETS[this.set].title, bytes, (problem) => problems.push(problem));
    scope.requirements = this.format?.requirements;
    const { value, flaw } = scope.add(tag, this.format?.table.get(tag), bytes).item;
    return { bytes, value: typeof value === 'number' && !flaw ? value : NaN, problems };
  }

  /** Whether the packet may break a rule that only `decodePacket` words. */
  private isIrregular(packet: Uint8Array): boolean {
    if (this.set !== 'ST0601') return false;
    const { isSent, lengths } = this.summary;
    const isEmpty = (tag: number) => lengths[tag] === 0 && isSent[tag] === 1;
    return hasHistoricalKey(packet) || isEmpty(1) || isEmpty(2) || isEmpty(65);
  }

  private adopt(format: SetFormat): void {
    this.format = format;
    this.slots = Array.from({ length: SUMMARY_TAGS }, (_, tag) => {
      const codec = format.table.get(tag)?.codec;
      const isProvable = codec?.isFlawless !== undefined && codec.kind !== 'number';
      return { codec, linear: codec?.linear, readNumber: codec?.readNumber, isProvable, last: undefined };
    });
  }
}
