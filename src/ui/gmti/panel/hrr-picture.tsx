import { useLayoutEffect, useMemo, useRef } from 'react';
import type { SegmentView } from '../../../formats/gmti/segment-view';
import { type HrrImage, hrrImage } from '../../../mission/gmti/hrr-image';
import { formatCount, formatNumber } from '../../format/numbers';
import { Hint } from '../../kit/panel';
import styles from '../gmti.module.css';

/** Weaker returns than this below the peak are drawn as the floor. */
const DEEPEST_DB = 64;
const RANGE_PULSE_DATA = 7;

const depthOf = ({ floor }: HrrImage) => Math.min(DEEPEST_DB, Math.max(10, 10 * Math.ceil(-floor / 10)));
/** From 0 at the floor to 1 at the peak. */
const strengthOf = (level: number, depth: number) => Math.max(0, 1 + level / depth);

function Profile({ image }: { image: HrrImage }) {
  const depth = depthOf(image);
  const steps = Array.from(image.levels, (level, x) => `V${1 - strengthOf(level, depth)}H${x + 1}`);
  return (
    <svg viewBox={`0 0 ${image.width} 1`} preserveAspectRatio="none" role="img" aria-label="HRR profile">
      <path d={`M0 1${steps.join('')}V1Z`} />
    </svg>
  );
}

function Chip({ image }: { image: HrrImage }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const { width, height, levels } = image;
    const depth = depthOf(image);
    const pixels = new ImageData(width, height);
    levels.forEach((level, cell) => {
      const at = 4 * ((height - 1 - Math.floor(cell / width)) * width + (cell % width));
      pixels.data.fill(255 * strengthOf(level, depth), at, at + 3);
      pixels.data[at + 3] = 255;
    });
    canvas.current!.getContext('2d')!.putImageData(pixels, 0, 0);
  }, [image]);
  return (
    <canvas
      ref={canvas}
      width={image.width}
      height={image.height}
      role="img"
      aria-label="Range-Doppler chip"
    />
  );
}

function describeAxes(hrr: SegmentView, image: HrrImage): string {
  const metres = (image.rangeBins * hrr.number('H12')) / 100;
  const hertz = Math.abs(image.dopplerBins * hrr.number('H14'));
  const range = `Range to the right: ${formatCount(image.rangeBins, 'bin')}${metres > 0 ? `, ${formatNumber(metres, 1)} m` : ''}.`;
  const depth = depthOf(image);
  if (image.height === 1) return `${range} Power upwards, from -${depth} dB to the peak.`;
  const upwards =
    hrr.number('H23') === RANGE_PULSE_DATA
      ? `${formatCount(image.dopplerBins, 'pulse')} upwards.`
      : `Doppler upwards: ${formatCount(image.dopplerBins, 'bin')}${hertz > 0 ? `, ${formatNumber(hertz, 1)} Hz` : ''}.`;
  return `${range} ${upwards} White is the peak, black -${depth} dB.`;
}

export function HrrPicture({ hrr }: { hrr: SegmentView }) {
  const image = useMemo(() => hrrImage(hrr), [hrr]);
  if (!image) {
    return (
      <Hint className={styles.padded}>
        There is no picture: no scatterers were sent, or their compression is not defined.
      </Hint>
    );
  }
  return (
    <figure className={styles.hrr}>
      {image.height === 1 ? <Profile image={image} /> : <Chip image={image} />}
      <Hint>{describeAxes(hrr, image)}</Hint>
    </figure>
  );
}
