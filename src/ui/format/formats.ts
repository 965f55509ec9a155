import { useMemo } from 'react';
import { formatPosition } from '../../geo/coordinates';
import type { Position } from '../../geo/position';
import { useSettings, type Settings } from '../../store/settings';
import { formatArea, formatDistance, formatHeight, formatSpeed } from './units';

/** Formatters that follow the user's settings. All take SI units. */
export function formatsFor({ coordinates, units }: Pick<Settings, 'coordinates' | 'units'>) {
  return {
    position: (position: Position) => formatPosition(position, coordinates),
    height: (metres: number) => formatHeight(metres, units),
    distance: (metres: number) => formatDistance(metres, units),
    speed: (metresPerSecond: number) => formatSpeed(metresPerSecond, units),
    area: (squareMetres: number) => formatArea(squareMetres, units),
  };
}

export type Formats = ReturnType<typeof formatsFor>;

export function useFormats(): Formats {
  const coordinates = useSettings((settings) => settings.coordinates);
  const units = useSettings((settings) => settings.units);
  return useMemo(() => formatsFor({ coordinates, units }), [coordinates, units]);
}
