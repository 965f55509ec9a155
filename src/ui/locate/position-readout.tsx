import { Copy, History, X } from 'lucide-react';
import type { PicturePoint } from '../../geo/camera';
import { BASIS_NAMES } from '../../mission/geometry/describe';
import { projectionOf } from '../../mission/geometry/projection';
import { clearPlace, fixAt, useCursor, usePlace, type Fix } from '../../store/map/place';
import { usePlayhead } from '../../store/playhead';
import { showTab } from '../app/chosen-tab';
import { useFormats } from '../format/formats';
import { formatDuration } from '../format/time';
import { IconButton } from '../kit/button';
import { classNames } from '../kit/class-names';
import { copyText } from '../kit/copy-text';
import { PLACES_TAB } from './actions';
import styles from './locate.module.css';

function FixText({ fix: { position, basis, age } }: { fix: Fix }) {
  const formats = useFormats();
  const height =
    position[2] === undefined ? 'height unknown' : `${formats.height(position[2])} above ellipsoid`;
  return (
    <p>
      <strong>{formats.position(position)}</strong>
      <span>
        {BASIS_NAMES[basis]} · {height} · {formatDuration(age)} old
      </span>
    </p>
  );
}

function UnderPointer({ point }: { point: PicturePoint }) {
  const state = usePlayhead((playhead) => playhead.state);
  const fix = fixAt(state, point);
  const hasProjection = state?.geometry && projectionOf(state.geometry);
  return (
    <div className={styles.readout} data-testid="picture-cursor">
      {fix ? (
        <FixText fix={fix} />
      ) : (
        <p>{hasProjection ? 'Sky, or past the range limit' : 'This frame has no footprint'}</p>
      )}
    </div>
  );
}

function Pinned({ fix }: { fix: Fix }) {
  const text = useFormats().position(fix.position);
  return (
    <div className={classNames(styles.readout, styles.pinned)} data-testid="picture-pin">
      <FixText fix={fix} />
      <IconButton size="small" icon={Copy} label="Copy the position" onClick={() => copyText(text)} />
      <IconButton
        size="small"
        icon={History}
        label="When was this seen?"
        onClick={() => showTab(PLACES_TAB)}
      />
      <IconButton size="small" icon={X} label="Clear the position" onClick={clearPlace} />
    </div>
  );
}

/** The position under the pointer, above the one that was last clicked. */
export function PositionReadout() {
  const point = useCursor((cursor) => cursor.onPicture);
  const pinned = usePlace(({ place }) => place?.fix);
  return (
    <div className={classNames(styles.readouts, 'screen-only')} data-theme="dark">
      {point && <UnderPointer point={point} />}
      {pinned && <Pinned fix={pinned} />}
    </div>
  );
}
