import type { Channel } from './channel';
import { RecentCache } from './recent-cache';
import { HOLD_SECONDS } from './time-basis';
import { SAME_INSTANT } from './time-rows';

export interface Sent<Value> {
  row: number;
  value: Value;
}

type Entries<Value> = ReadonlyMap<string, Sent<Value>>;

/** Gives each thing in a packet to `keep`, under a name that later copies of it share. */
type ReadRow<Value> = (row: number, keep: (name: string, value: Value) => void) => void;

const ROWS_PER_PAGE = 64;
const CACHED_PAGES = 256;

export function isInForce(channel: Channel, row: number, time: number, seconds = HOLD_SECONDS): boolean {
  return channel.has(row) && time - channel.time(row) <= seconds + SAME_INSTANT;
}

/**
 * The last copy of each named thing that a channel sent within 30 s. Rows are summed up by the page, so that
 * a frame costs one new packet and a few merges however many packets the 30 s hold.
 */
export class HeldLedger<Value> {
  /** By row: what its page holds up to and including that row. */
  private readonly pages = new RecentCache<number, Entries<Value>>(CACHED_PAGES);

  constructor(
    private readonly channel: Channel,
    private readonly readRow: ReadRow<Value>,
  ) {}

  at(row: number, time: number, seconds = HOLD_SECONDS): Entries<Value> {
    const { channel } = this;
    const held = new Map<string, Sent<Value>>();
    for (let last = row; isInForce(channel, last, time, seconds); last -= (last % ROWS_PER_PAGE) + 1) {
      for (const [name, sent] of this.pageUpTo(last)) {
        if (!held.has(name) && isInForce(channel, sent.row, time, seconds)) held.set(name, sent);
      }
    }
    return held;
  }

  private pageUpTo(last: number): Entries<Value> {
    const first = Math.max(this.channel.firstRow, last - (last % ROWS_PER_PAGE));
    let known = last;
    while (known >= first && !this.pages.get(known)) known--;
    const earlier = known >= first ? this.pages.get(known) : undefined;
    if (earlier && known === last) return earlier;
    const entries = new Map(earlier);
    for (let row = known + 1; row <= last; row++)
      this.readRow(row, (name, value) => entries.set(name, { row, value }));
    return this.pages.set(last, entries);
  }
}
