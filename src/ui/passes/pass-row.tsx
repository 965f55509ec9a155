import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { LonLat } from '../../geo/position';
import { bestView } from '../../mission/coverage/best-view';
import type { Pass } from '../../mission/coverage/passes';
import { usePlayhead } from '../../store/playhead';
import { useRecording } from '../../store/recording';
import { useTerrain } from '../../store/map/terrain';
import { useFormats } from '../format/formats';
import { formatClock, formatDuration, formatElapsed } from '../format/time';
import { seek } from '../../store/seek';
import { ListButton } from '../kit/list-button';
import { PassThumbnail } from './pass-thumbnail';
import styles from './passes.module.css';
import { useResolutionFormat } from './resolution';

/** With no video there are no pixels, so the resolution is told as the width of the whole view. */
const NOMINAL_PIXELS = { width: 1000, height: 1000 };

export function PassRow({ pass: { start, end, duration }, place }: { pass: Pass; place: LonLat }) {
  const formats = useFormats();
  const formatResolution = useResolutionFormat();
  const mission = useRecording((recording) => recording.mission);
  const terrain = useTerrain((state) => state.terrain);
  const pixels = usePlayhead(
    useShallow(({ picture }) => picture && { width: picture.width, height: picture.height }),
  );
  const isCurrent = usePlayhead(({ time }) => time >= start && time <= end);
  const channel = mission?.primary;
  const view = useMemo(
    () => channel && bestView(channel, { start, end }, place, pixels ?? NOMINAL_PIXELS, terrain),
    [channel, start, end, place, pixels, terrain],
  );
  const utc = mission?.utcAt(start) ?? null;

  return (
    <li>
      <ListButton className={styles.pass} aria-current={isCurrent} onClick={() => seek(view?.time ?? start)}>
        {pixels && view && <PassThumbnail view={view} />}
        <span className={styles.facts}>
          <strong>{utc === null ? formatElapsed(start, 1) : `${formatClock(utc, 1)}Z`}</strong>
          <span>
            {formatDuration(duration)} from {formatElapsed(start, 1)}
          </span>
          {view && (
            <span>
              {pixels
                ? formatResolution(view.resolution)
                : `View ${formats.distance(view.resolution * NOMINAL_PIXELS.width)} across`}
            </span>
          )}
          {view?.isMasked && <span className={styles.masked}>Behind terrain</span>}
        </span>
      </ListButton>
    </li>
  );
}
