import { valuesOf } from '../../mission/features/places';
import { highestMarking, markingText } from '../../mission/marking';
import { markingAt } from '../../mission/security';
import type { MissionState } from '../../mission/state';
import { type SourceMarking, useSourceMarkings } from '../../store/markings';
import { useRecording } from '../../store/recording';
import { useShown } from '../kit/use-shown';
import styles from './security-banner.module.css';

const OPERATIONAL_MODE_TAG = 77;
const UNREAL_MODES: Partial<Record<number, string>> = {
  2: 'TRAINING',
  3: 'EXERCISE',
  4: 'MAINTENANCE',
  5: 'TEST',
};
const UNCLASSIFIED = 1;

function recordingMarking(state: MissionState): SourceMarking {
  const exercise = UNREAL_MODES[Number(valuesOf(state)[OPERATIONAL_MODE_TAG])];
  return { marking: markingAt(state.mission, state.time), exercise };
}

/** The highest marking of the frame shown and of all else that is open. */
export function SecurityBanner() {
  const hasRecording = useRecording(({ kind }) => kind !== 'clock');
  const shown = useShown(recordingMarking);
  const others = useSourceMarkings();
  const sources = Object.entries({ ...(hasRecording && shown && { Recording: shown }), ...others });
  const marking = highestMarking(sources.map(([, source]) => source.marking));
  const exercises = [...new Set(sources.flatMap(([, { exercise }]) => exercise ?? []))];
  const details = sources.map(([name, source]) => `${name}: ${markingText(source.marking)}`).join(' · ');
  const origin = marking?.countries.length ? `Marked by ${marking.countries.join(', ')}` : '';
  // Green says that all of it may be shown, which cannot be known while part has no marking.
  const level = marking?.partlyUnmarked && marking.level === UNCLASSIFIED ? undefined : marking?.level;
  const note = marking ? origin : 'This frame has no valid security marking';
  return (
    <section className={styles.banner} data-level={level} aria-label="Security marking">
      <span title={details}>{sources.length > 1 ? details : sources.length > 0 && note}</span>
      <strong role="status">{sources.length > 0 && markingText(marking)}</strong>
      <span>{exercises.join(' · ')}</span>
    </section>
  );
}
