import { useEffect, useRef } from 'react';
import type { View } from '../../mission/coverage/best-view';
import { useRecording } from '../../store/recording';
import styles from './passes.module.css';

const WIDTH = 128;

/** Stills are decoded one at a time, so that those of rows already gone are never asked for. */
let queue: Promise<unknown> = Promise.resolve();

/** The pass's best frame, with the place ringed. */
export function PassThumbnail({ view: { time, at } }: { view: View }) {
  const player = useRecording((recording) => recording.player);
  const canvas = useRef<HTMLCanvasElement>(null);

  useEffect(() => {
    let isWanted = true;
    async function draw() {
      const still = isWanted ? await player?.still(time, Math.round(WIDTH * devicePixelRatio), true) : null;
      if (still && isWanted && canvas.current) {
        Object.assign(canvas.current, { width: still.image.width, height: still.image.height });
        canvas.current.getContext('2d')?.drawImage(still.image, 0, 0);
      }
      still?.image.close();
    }
    // A frame that cannot be decoded leaves its thumbnail blank; the pass is still worth listing.
    queue = queue.then(draw).catch(() => undefined);
    return () => void (isWanted = false);
  }, [player, time]);

  return (
    <span className={styles.thumbnail} style={{ width: WIDTH }}>
      <canvas ref={canvas} width={16} height={9} />
      {at && <span style={{ left: `${at[0] * 100}%`, top: `${at[1] * 100}%` }} />}
    </span>
  );
}
