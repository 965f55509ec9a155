import { useEffect, useMemo, useState } from 'react';
import { middleOf } from '../../mission/coverage/best-view';
import { searchChosenPlace, usePasses } from '../../store/map/passes';
import type { Place } from '../../store/map/place';
import { useRecording } from '../../store/recording';
import { formatCount } from '../format/numbers';
import { formatDuration } from '../format/time';
import { Button } from '../kit/button';
import { Hint, Section } from '../kit/panel';
import { PassRow } from './pass-row';
import styles from './passes.module.css';

const PAGE_LENGTH = 30;

function useScope(): string {
  return useRecording(({ kind, mission }) => {
    if (kind === 'live') return 'the feed so far';
    return mission?.complete ? 'this recording' : 'the part read so far';
  });
}

export function PassList({ place }: { place: Place }) {
  const passes = usePasses((state) => state.passes);
  const [shownCount, setShownCount] = useState(PAGE_LENGTH);
  const middle = useMemo(() => middleOf(place.points), [place]);
  const scope = useScope();
  useEffect(() => {
    if (!passes) searchChosenPlace();
  }, [passes]);
  if (!passes) return null;

  const seconds = passes.reduce((sum, pass) => sum + pass.duration, 0);
  return (
    <Section title="When it was seen">
      <Hint role="status">
        {passes.length === 0
          ? `Not seen in ${scope}.`
          : `${formatCount(passes.length, 'pass', 'passes')} in ${scope}, ${formatDuration(seconds)} in all.`}
      </Hint>
      <ol className={styles.list} aria-label="Passes">
        {passes.slice(0, shownCount).map((pass) => (
          <PassRow key={pass.start} pass={pass} place={middle} />
        ))}
      </ol>
      {passes.length > shownCount && (
        <Button onClick={() => setShownCount(shownCount + PAGE_LENGTH)}>Show more</Button>
      )}
    </Section>
  );
}
