import type { Problem, Severity } from '../formats/problem';
import { type Span, SpanList } from './spans';

/** Every occurrence of one problem. The words are those of the first. */
export interface Finding extends Problem {
  count: number;
  /** Where on the timeline, in order. Empty for a finding about the whole recording. */
  spans: Span[];
  /** Where in the source it first occurs, if known. */
  offset: number | null;
}

const SEVERITIES: Severity[] = ['violation', 'warning', 'note'];
const JOINED_WITHIN_SECONDS = 0.25;
const MOST_SPANS = 400;
/** Past this many subjects for one code, further ones share a finding. */
const MOST_SUBJECTS = 100;

interface Group {
  problem: Problem;
  count: number;
  places: SpanList;
  offset: number | null;
}

export function worstFirst(a: Finding, b: Finding): number {
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
}

/** Groups and counts problems in bounded memory. */
export class FindingLog {
  private readonly groupsOfCode = new Map<string, Map<string | undefined, Group>>();

  /** `time` is NaN for a problem of the whole recording. */
  add(problem: Problem, time: number, offset: number | null = null): void {
    const group = this.groupOf(problem);
    group.count++;
    group.offset ??= offset;
    if (Number.isFinite(time)) group.places.add(time);
  }

  list(): Finding[] {
    const groups = [...this.groupsOfCode.values()].flatMap((subjects) => [...subjects.values()]);
    return groups.map(({ problem, count, places, offset }) => {
      return { ...problem, count, offset, spans: places.spans.map((span): Span => [...span]) };
    });
  }

  private groupOf(problem: Problem): Group {
    let groups = this.groupsOfCode.get(problem.code);
    if (!groups) this.groupsOfCode.set(problem.code, (groups = new Map()));
    const subject = groups.size < MOST_SUBJECTS || groups.has(problem.subject) ? problem.subject : 'Others';
    let group = groups.get(subject);
    if (!group) {
      const places = new SpanList(JOINED_WITHIN_SECONDS, MOST_SPANS);
      groups.set(subject, (group = { problem: { ...problem, subject }, count: 0, places, offset: null }));
    }
    return group;
  }
}
