import { useEffect, useRef, useState } from 'react';
import { useRecording } from '../../store/recording';
import { formatClock, formatElapsed } from '../format/time';
import { useHover } from './hover';
import styles from './timeline.module.css';
import { useTimeScale } from './view';

const THUMBNAIL_WIDTH = 176;

/** Asks for one still at a time, always for the latest place, so that a quick pointer builds no queue. */
function Thumbnail() {
  const player = useRecording((recording) => recording.player);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [hasPicture, setHasPicture] = useState(false);

  useEffect(() => {
    let busy = false;
    let asked: number | null = null;
    async function update() {
      const { time } = useHover.getState();
      if (busy || !player || time === null || time === asked) return;
      [busy, asked] = [true, time];
      const still = await player
        .still(time, Math.round(THUMBNAIL_WIDTH * devicePixelRatio))
        .catch(() => null);
      busy = false;
      const target = canvas.current;
      if (still && target) {
        [target.width, target.height] = [still.image.width, still.image.height];
        target.getContext('2d')?.drawImage(still.image, 0, 0);
      }
      still?.image.close();
      setHasPicture(still !== null);
      if (target) void update();
    }
    void update();
    return useHover.subscribe(update);
  }, [player]);

  return (
    <canvas ref={canvas} hidden={!hasPicture} style={{ width: THUMBNAIL_WIDTH }} data-testid="thumbnail" />
  );
}

export function HoverCard() {
  const { time, note } = useHover();
  const scale = useTimeScale();
  const mission = useRecording((recording) => recording.mission);
  if (time === null) return null;
  const utc = mission?.utcAt(time) ?? null;
  const left = Math.max(THUMBNAIL_WIDTH / 2, Math.min(scale.x(time), scale.width - THUMBNAIL_WIDTH / 2));
  return (
    <div className={styles.hoverCard} style={{ left }} aria-hidden>
      <Thumbnail />
      <p>
        {utc !== null && <strong>{formatClock(utc, 1)}Z</strong>}
        <span>{formatElapsed(time, 1)}</span>
      </p>
      {note && <small>{note}</small>}
    </div>
  );
}
