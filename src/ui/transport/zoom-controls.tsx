import { UnfoldHorizontal, ZoomIn, ZoomOut } from 'lucide-react';
import { usePlayhead } from '../../store/playhead';
import { IconButton } from '../kit/button';
import { useShortcut } from '../kit/shortcuts';
import { showAll, useTimeView, zoomBy } from '../timeline/view';
import styles from './transport.module.css';

const group = 'Timeline';
const zoomIn = () => zoomBy(2, usePlayhead.getState().time);
const zoomOut = () => zoomBy(0.5, usePlayhead.getState().time);

export function ZoomControls() {
  const whole = useTimeView((view) => view.zoom === null);
  useShortcut({ keys: ['+', '='], label: 'Zoom in', group, repeats: true }, zoomIn);
  useShortcut({ keys: '-', label: 'Zoom out', group, repeats: true }, zoomOut);
  useShortcut({ keys: '0', label: 'Show the whole timeline', group }, showAll);
  return (
    <div className={`${styles.group} screen-only`} role="group" aria-label="Time scale">
      <IconButton icon={ZoomOut} label="Show more time" keys="-" disabled={whole} onClick={zoomOut} />
      <IconButton icon={ZoomIn} label="Show less time" keys="+" onClick={zoomIn} />
      <IconButton icon={UnfoldHorizontal} label="Show all time" keys="0" disabled={whole} onClick={showAll} />
    </div>
  );
}
