import { counted } from '../formats/text/counted';
import type { Finding } from '../mission/findings';

const PLACES_NAMED = 3;

/** Text from a file must not be able to give commands to the terminal. */
export const printable = (text: string) => text.replace(/[^\P{Cc}\n]/gu, '\uFFFD');

function whereFound({ spans, offset, count }: Finding): string {
  const named = spans
    .slice(0, PLACES_NAMED)
    .map((span) => `${[...new Set(span.map((seconds) => seconds.toFixed(2)))].join(' to ')} s`);
  if (spans.length > PLACES_NAMED) named.push('and later');
  if (named.length > 0) return `, at ${named.join(', ')}`;
  return offset === null ? '' : `, ${count === 1 ? '' : 'first '}at byte ${offset}`;
}

export function findingLines(finding: Finding): string[] {
  const { severity, code, subject, requirement, count, cause, action } = finding;
  const about = [subject, requirement].filter(Boolean).join('; ');
  return [
    `${severity}: ${code}${about && ` (${about})`}, ${count === 1 ? 'once' : counted(count, 'time')}${whereFound(finding)}`,
    `  ${cause} ${action}`,
  ];
}
