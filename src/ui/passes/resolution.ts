import { useSettings } from '../../store/settings';
import { convertedUnit } from '../format/units';

/** Gives `0.42 m a pixel`, in feet if the settings say so. */
export function useResolutionFormat(): (metres: number) => string {
  const foot = convertedUnit(
    'height',
    useSettings((settings) => settings.units),
  );
  return (metres) => `${Number((metres / (foot?.size ?? 1)).toPrecision(2))} ${foot?.symbol ?? 'm'} a pixel`;
}
