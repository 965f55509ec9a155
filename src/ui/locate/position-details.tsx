import { useEffect, useState } from 'react';
import { formatPosition } from '../../geo/coordinates';
import { loadGeoid, type Geoid } from '../../geo/geoid';
import type { LonLat } from '../../geo/position';
import { BASIS_NAMES } from '../../mission/geometry/describe';
import type { Fix } from '../../store/map/place';
import { useTerrain } from '../../store/map/terrain';
import { useFormats } from '../format/formats';
import { formatDuration, formatElapsed } from '../format/time';
import { Hint } from '../kit/panel';
import { Value, ValueList } from '../kit/value-list';

const STYLES = [
  ['dd', 'Degrees'],
  ['dms', 'DMS'],
  ['mgrs', 'MGRS'],
] as const;

function useGeoid(): Geoid | null {
  const [geoid, setGeoid] = useState<Geoid | null>(null);
  // Without it the ellipsoid height still shows, with its datum named.
  useEffect(() => void loadGeoid().then(setGeoid, () => setGeoid(null)), []);
  return geoid;
}

function Heights({ position, height }: { position: LonLat; height: number }) {
  const formats = useFormats();
  const geoid = useGeoid();
  return (
    <Value name="Height">
      {geoid && <div>{formats.height(height - geoid.separation(...position))} above sea level (EGM96)</div>}
      <div>{formats.height(height)} above the WGS 84 ellipsoid</div>
    </Value>
  );
}

/** A position in every notation, and what it rests on. */
export function PositionDetails({ position, fix }: { position: LonLat; fix: Fix | null }) {
  const terrain = useTerrain((state) => state.terrain);
  const height = (fix ? fix.position[2] : terrain?.heightAt(...position)) ?? NaN;
  return (
    <>
      <ValueList>
        {STYLES.map(([style, name]) => (
          <Value key={style} name={name} copy={formatPosition(position, style)}>
            {formatPosition(position, style)}
          </Value>
        ))}
        {Number.isNaN(height) ? <Value name="Height">Unknown</Value> : <Heights {...{ position, height }} />}
        <Value name="Basis">{fix ? BASIS_NAMES[fix.basis] : 'As entered'}</Value>
        {fix && (
          <Value name="Frame">
            {formatElapsed(fix.time, 3)}, metadata {formatDuration(fix.age)} old
          </Value>
        )}
      </ValueList>
      {fix && <Hint>{fix.accuracy}</Hint>}
    </>
  );
}
