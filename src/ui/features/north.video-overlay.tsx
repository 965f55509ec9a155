import { northInPicture } from '../../mission/features/north';
import { useShown } from '../kit/use-shown';
import type { LayerSlot } from '../slots';
import { useVideoView } from '../video/view-context';
import styles from './features.module.css';

function NorthArrow() {
  const { picture } = useVideoView();
  const degrees = useShown((state) => {
    const north = northInPicture(state, picture.width / picture.height);
    return north === null ? null : Math.round(north) % 360;
  });
  if (degrees === null) return null;
  return (
    <svg
      className={styles.north}
      data-theme="dark"
      viewBox="-22 -22 44 44"
      role="img"
      aria-label={`North is ${degrees}° clockwise from up`}
    >
      <g transform={`rotate(${degrees})`}>
        <path d="M0-6L6.5 16L0 11.5L-6.5 16Z" />
        <text transform={`translate(0 -13) rotate(${-degrees})`}>N</text>
      </g>
    </svg>
  );
}

export default {
  id: 'north',
  label: 'North arrow',
  order: 81,
  visibility: 'on',
  Component: NorthArrow,
} satisfies LayerSlot;
