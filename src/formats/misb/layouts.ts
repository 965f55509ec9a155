import type { Problem } from '../problem';
import { layoutProblems } from './layout-rules';
import { SETS } from './sets';
import { type SetName, SUMMARY_TAGS } from './summary';

const MOST_LAYOUTS = 1024;

/** A sequence of tags, with all that follows from the sequence alone. */
export interface Layout {
  tags: readonly number[];
  isSent: Uint8Array;
  problems: Problem[];
  hasIllegalRepeats: boolean;
}

/** Recognises the sequences of tags that a channel has sent before. Give it each tag, and then `finish`. */
export class Layouts {
  private readonly byHash = new Map<number, Layout>();
  private readonly tags: number[] = [];
  private count = 0;
  private hash = 0;

  constructor(private readonly set: SetName) {}

  add(tag: number): void {
    this.tags[this.count++] = tag;
    this.hash = (Math.imul(this.hash, 131) + tag) & 0x3fffffff;
  }

  finish(): Layout {
    let layout = this.byHash.get(this.hash);
    if (!layout || !this.matches(layout.tags)) {
      if (this.byHash.size === MOST_LAYOUTS) this.byHash.clear();
      this.byHash.set(this.hash, (layout = this.describe()));
    }
    this.count = this.hash = 0;
    return layout;
  }

  private matches(tags: readonly number[]): boolean {
    if (tags.length !== this.count) return false;
    for (let i = 0; i < tags.length; i++) if (tags[i] !== this.tags[i]) return false;
    return true;
  }

  private describe(): Layout {
    const { table } = SETS[this.set];
    const tags = this.tags.slice(0, this.count);
    const single = tags.filter((tag) => table.has(tag) && !table.get(tag)!.repeats);
    const isSent = new Uint8Array(SUMMARY_TAGS);
    for (const tag of tags) isSent[tag] = 1;
    return {
      tags,
      isSent,
      problems: layoutProblems(this.set, tags),
      hasIllegalRepeats: new Set(single).size < single.length,
    };
  }
}
