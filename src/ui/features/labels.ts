import type { VideoTarget } from '../../mission/features/targets';

const LONGEST_LABEL = 32;
/** Among more targets than this, labels would hide the picture. */
export const MOST_LABELLED = 200;

/** Text from a file, cut to fit beside a symbol. */
export function shortLabel(text: string): string {
  return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
}

export function targetLabel({ id, kind }: VideoTarget): string {
  return shortLabel(kind ? `${id} ${kind}` : String(id));
}
