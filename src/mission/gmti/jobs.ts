import type { Fields } from '../../formats/gmti/layout';
import { missionKey } from './calendar';
import type { GmtiFile } from './gmti-file';

/** The priority that ends a job. */
export const END_OF_JOB = 255;

/** A Job Definition, and the UTC between which it is the one in force. */
export interface JobPeriod {
  fields: Fields;
  from: number;
  until: number;
}

export function jobPeriods(files: readonly GmtiFile[]): JobPeriod[] {
  const definitions = files.flatMap((file) =>
    file.messages.flatMap((message) => {
      if (message.segment?.kind !== 'job-definition') return [];
      const { fields } = message.segment;
      const job = `${missionKey(file.headers[message.header]!)} ${fields.J1}`;
      return { job, fields, from: file.messageUtc(message) || 0, until: Infinity };
    }),
  );
  const latest = new Map<string, JobPeriod>();
  for (const definition of definitions.sort((a, b) => a.from - b.from)) {
    const previous = latest.get(definition.job);
    if (previous) previous.until = definition.from;
    latest.set(definition.job, definition);
  }
  return definitions.filter(({ fields }) => fields.J5 !== END_OF_JOB);
}

/** The IDs of the jobs that have dwells, in order. */
export function jobIds(files: readonly GmtiFile[]): number[] {
  const ids = new Set<number>();
  for (const { dwells, headers } of files) {
    for (const header of new Set(dwells.columns.header.subarray(0, dwells.count)))
      ids.add(Number(headers[header]!.P10));
  }
  return [...ids].sort((a, b) => a - b);
}
