/** Seconds on the timeline. */
export type Span = [start: number, end: number];

/** Where something occurs, in a bounded number of spans: when there are too many, the closest are joined. */
export class SpanList {
  spans: Span[] = [];

  constructor(
    private joinedWithin: number,
    private readonly most: number,
  ) {}

  add(time: number): void {
    const { spans, joinedWithin } = this;
    let index = spans.length;
    while (index > 0 && spans[index - 1]![0] > time + joinedWithin) index--;
    const near = spans[index - 1];
    if (near && time <= near[1] + joinedWithin) {
      near[0] = Math.min(near[0], time);
      near[1] = Math.max(near[1], time);
      return;
    }
    spans.splice(index, 0, [time, time]);
    while (this.spans.length > this.most) this.coarsen();
  }

  private coarsen(): void {
    this.joinedWithin *= 2;
    const joined: Span[] = [];
    for (const span of this.spans) {
      const last = joined.at(-1);
      if (last && span[0] <= last[1] + this.joinedWithin) last[1] = Math.max(last[1], span[1]);
      else joined.push(span);
    }
    this.spans = joined;
  }
}
