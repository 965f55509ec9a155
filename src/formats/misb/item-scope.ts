import { toHex } from '../bytes';
import { Malformed } from '../klv/byte-cursor';
import { LIMITS } from '../limits';
import type { Problem, ReportProblem } from '../problem';
import type { Item, ItemDefinition, Requirements } from './item';

const AS_BYTES = 'It is shown as bytes. The rest of the packet is used.';

const FLAWS = {
  'illegal-length': { severity: 'violation', action: AS_BYTES },
  'malformed-item': { severity: 'violation', action: AS_BYTES },
  'illegal-value': { severity: 'violation', action: 'It is shown as sent, and flagged.' },
  'repeated-item': { severity: 'violation', action: 'The last copy is used.' },
  'incomplete-set': { severity: 'warning', action: 'The items that were sent are used.' },
  'unknown-tag': { severity: 'note', action: AS_BYTES },
} as const satisfies Record<string, Pick<Problem, 'severity' | 'action'>>;

/** A packet may unfold into this many array elements, or a tenth as many items, and no more. */
const MOST_ELEMENTS = 2_000_000;
const MOST_ELEMENTS_PER_BYTE = 1000;
const ELEMENTS_PER_ITEM = 10;

interface PacketContext {
  title: string;
  report: ReportProblem | undefined;
  elementsLeft: number;
}

/** An item while it is decoded: its codec adds children and flags flaws here. */
export class ItemScope {
  /** How many sets enclose the item. */
  readonly depth: number;
  /** Those of the set that the item's children belong to. */
  requirements: Requirements | undefined;

  private constructor(
    readonly item: Item,
    private readonly packet: PacketContext,
    private readonly parent?: ItemScope,
  ) {
    this.depth = parent ? parent.depth + Number(parent.isSet) : 0;
    this.requirements = parent?.requirements;
  }

  /** The scope whose children are a packet's items. `title` names the standard in problems. */
  static ofPacket(title: string, bytes: Uint8Array, report?: ReportProblem): ItemScope {
    const elementsLeft = Math.min(MOST_ELEMENTS, MOST_ELEMENTS_PER_BYTE * bytes.length);
    return new ItemScope(
      { tag: 0, definition: undefined, bytes, value: null },
      { title, report, elementsLeft },
    );
  }

  /** The items before this one in its set. */
  get earlier(): readonly Item[] {
    return this.parent?.item.children?.slice(0, -1) ?? [];
  }

  /** Decodes a child. Whatever is wrong with it stays with it. */
  add(tag: number, definition: ItemDefinition | undefined, bytes: Uint8Array): ItemScope {
    const child = this.adopt({ tag, key: definition?.key, definition, bytes, value: null });
    if (!definition) child.giveUp('unknown-tag', 'is not defined by the standard');
    else if (bytes.length > 0) child.decode(definition);
    return child;
  }

  /** Keeps the end of a set that cannot be split into items. */
  addUnreadable(bytes: Uint8Array): void {
    this.adopt({
      tag: 0,
      key: 'unread',
      definition: undefined,
      bytes,
      value: { hex: toHex(bytes) },
    }).item.flaw = 'These bytes do not form whole items.';
    this.flag('malformed-item', 'ends with bytes that do not form whole items');
  }

  /** `fault` finishes a sentence that starts with the item's name. */
  flag(code: keyof typeof FLAWS, fault: string, requirement: keyof Requirements | null = 'usage'): void {
    const cause = `${this.item.definition?.name ?? (this.parent ? 'The item' : 'The packet')} ${fault}.`;
    this.item.flaw ??= cause;
    const cited = requirement ? (this.parent ?? this).requirements?.[requirement] : undefined;
    this.packet.report?.({ code, ...FLAWS[code], cause, subject: this.subject(), requirement: cited });
  }

  /** Call before making `count` elements that the bytes merely claim. */
  spend(count: number): void {
    this.packet.elementsLeft -= count;
    if (!(this.packet.elementsLeft >= 0)) {
      throw new Malformed(
        `unfolds past the limit of ${MOST_ELEMENTS.toLocaleString('en')} values in a packet, or ${MOST_ELEMENTS_PER_BYTE} for each byte`,
      );
    }
  }

  private get isSet(): boolean {
    return !this.parent || this.item.definition?.codec.kind === 'set';
  }

  private adopt(item: Item): ItemScope {
    // A packet's own items are few, and are kept even after one of them has spent the allowance.
    if (this.parent) this.spend(ELEMENTS_PER_ITEM);
    (this.item.children ??= []).push(item);
    return new ItemScope(item, this.packet, this);
  }

  private decode({ codec }: ItemDefinition): void {
    const { length } = this.item.bytes;
    const [least, most] = codec.lengths ?? [0, Infinity];
    if (length < least || length > most) {
      const fault = `has a length of ${length}, not ${least === most ? least : `${least} to ${most}`}`;
      return this.giveUp('illegal-length', fault, least === most ? 'requiredLength' : 'usage');
    }
    if (codec.kind === 'set' && this.depth > LIMITS.klvNesting) {
      return this.giveUp('malformed-item', `is nested past the limit of ${LIMITS.klvNesting} sets`);
    }
    try {
      this.item.value = codec.decode(this.item.bytes, this);
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      this.giveUp('malformed-item', error.message, 'usage');
    }
  }

  private giveUp(
    code: keyof typeof FLAWS,
    fault: string,
    requirement: keyof Requirements | null = null,
  ): void {
    this.item.value = { hex: toHex(this.item.bytes) };
    this.item.children = undefined;
    this.item.flaw = undefined;
    this.flag(code, fault, requirement);
  }

  private subject(): string {
    const path = this.path();
    return path.length > 0 ? `${this.packet.title} tag ${path.join('/')}` : this.packet.title;
  }

  private path(): number[] {
    if (!this.parent) return [];
    return this.parent.isSet ? [...this.parent.path(), this.item.tag] : this.parent.path();
  }
}
