import { Fragment } from 'react';
import { numberOf } from '../../formats/misb/values';
import { valuesOf } from '../../mission/features/places';
import type { MissionState } from '../../mission/state';
import { isStale } from '../drawing/staleness';
import { type Formats, useFormats } from '../format/formats';
import { formatNumber } from '../format/numbers';
import { formatDuration, formatUtc } from '../format/time';
import { formatBearing } from '../format/units';
import { useShown } from '../kit/use-shown';
import type { LayerSlot } from '../slots';
import styles from './features.module.css';

function readoutLines(state: MissionState, formats: Formats): [name: string, value: string][] {
  const { utc, geometry, age } = state;
  const values = valuesOf(state);
  const shown = (value: number | null | undefined, format: (value: number) => string) =>
    typeof value === 'number' ? format(value) : '';
  const altitude = shown(numberOf(values[15]), (metres) => `${formats.height(metres)} MSL`);
  const ellipsoidHeight = shown(
    numberOf(values[104]) ?? numberOf(values[75]),
    (metres) => `${formats.height(metres)} HAE`,
  );
  const lines: [string, string][] = [
    ['UTC', shown(utc, (time) => formatUtc(time, 2))],
    ['Centre', geometry?.center ? formats.position(geometry.center) : ''],
    ['Sensor', geometry?.sensor ? formats.position([geometry.sensor[0], geometry.sensor[1]]) : ''],
    ['Altitude', ellipsoidHeight || altitude],
    ['Heading', shown(geometry?.heading, formatBearing)],
    ['Slant range', shown(numberOf(values[21]), formats.distance)],
    ['Field of view', shown(numberOf(values[16]), (degrees) => `${formatNumber(degrees, 2)}°`)],
    ['Values are', isStale(state) ? `${formatDuration(Math.floor(age!))} old` : ''],
  ];
  return lines.filter(([, value]) => value !== '');
}

function Readout() {
  const formats = useFormats();
  const lines = useShown((state) => readoutLines(state, formats));
  if (!lines?.length) return null;
  return (
    <dl className={styles.readout} data-theme="dark" data-testid="readout">
      {lines.map(([name, value]) => (
        <Fragment key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

export default {
  id: 'readout',
  label: 'Readout',
  order: 80,
  visibility: 'off',
  Component: Readout,
} satisfies LayerSlot;
