import { segmentTitle } from '../../formats/gmti/problems';
import type { ReportProblem } from '../../formats/problem';
import { listIsFull } from './problems';
import type { Message } from './schema';

const MOST_OF_ONE_TYPE = 10_000;

/** What a message says, apart from when. */
function gistOf({ segment, size }: Message): string {
  if (!segment) return `${size}`;
  const { kind, fields } = segment;
  return kind === 'test-and-status' ? `${fields.T5} ${fields.T6}` : JSON.stringify(segment);
}

/** Keeps the rare segments, without the unchanged repeats that the standard asks for every few seconds. */
export class MessageLog {
  private fresh: Message[] = [];
  private readonly counts = new Map<number, number>();
  private readonly lastGists = new Map<string, string>();

  add(message: Message, mission: string, report: ReportProblem): void {
    const { type, segment } = message;
    const topic = `${mission} ${type} ${segment?.fields.J1 ?? segment?.fields.T1 ?? ''}`;
    const gist = gistOf(message);
    if (segment?.kind !== 'free-text' && this.lastGists.get(topic) === gist) return;
    const count = this.counts.get(type) ?? 0;
    if (count >= MOST_OF_ONE_TYPE) return report(listIsFull(segmentTitle(type), MOST_OF_ONE_TYPE));
    this.counts.set(type, count + 1);
    this.lastGists.set(topic, gist);
    this.fresh.push(message);
  }

  take(): Message[] {
    return this.fresh.splice(0);
  }
}
