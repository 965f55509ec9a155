import { editionName } from '../../formats/gmti/labels';
import { segmentTitle } from '../../formats/gmti/problems';
import { definitionOf } from '../../formats/gmti/segments';
import type { ByteSource } from '../../formats/source/byte-source';
import type { Finding } from '../../mission/findings';
import { exerciseLabels, gmtiMarking } from '../../mission/gmti/marking';
import { surveyGmti } from '../../mission/gmti/survey';
import { markingText } from '../../mission/marking';
import { isoTime } from '../iso-time';

export interface GmtiCheck {
  editions: string[];
  platforms: string[];
  marking: string;
  /** Such as `EXERCISE, SIMULATED DATA`. Empty for real data from an operation. */
  exercise: string[];
  /** The first and last dwell, in ISO 8601. */
  start: string | null;
  end: string | null;
  packets: number;
  dwells: number;
  reports: number;
  /** How many of each, by title. Skipped ones are named like `Extension 131`. */
  segments: Record<string, number>;
  findings: Finding[];
}

export async function checkGmti(source: ByteSource): Promise<GmtiCheck> {
  const { headers, span, packets, reports, segments, findings } = await surveyGmti(source);
  const byTitle = Object.entries(segments).map(([type, count]) => [segmentTitle(Number(type)), count]);
  return {
    editions: [...new Set(headers.map(editionName))],
    platforms: [...new Set(headers.map(({ P8 }) => String(P8)))],
    marking: markingText(gmtiMarking(headers)),
    exercise: exerciseLabels(headers),
    start: isoTime(span?.[0]),
    end: isoTime(span?.[1]),
    packets,
    dwells: segments[definitionOf('dwell').type] ?? 0,
    reports,
    segments: Object.fromEntries(byTitle),
    findings,
  };
}
