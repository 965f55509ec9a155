import { wrap180 } from './angles';
import { formatMgrs } from './mgrs';
import type { Position } from './position';

export type CoordinateStyle = 'dd' | 'dms' | 'mgrs';

const HEMISPHERES = { latitude: 'NS', longitude: 'EW' };

/** To a hundredth of a second, which is 0.3 m: `39°44′25.67″N`. */
export function formatDms(degrees: number, axis: keyof typeof HEMISPHERES): string {
  const hundredths = Math.round(Math.abs(degrees) * 360_000);
  const whole = Math.floor(hundredths / 360_000);
  const minutes = String(Math.floor(hundredths / 6000) % 60).padStart(2, '0');
  const seconds = ((hundredths % 6000) / 100).toFixed(2).padStart(5, '0');
  return `${whole}°${minutes}′${seconds}″${HEMISPHERES[axis][degrees < 0 && hundredths > 0 ? 1 : 0]}`;
}

function formatDecimal(degrees: number): string {
  return degrees.toFixed(6).replace(/^-(?=[0.]+$)/, '');
}

/** Latitude first, in a form that `parsePlace` and other map tools read back. */
export function formatPosition([anyLon, lat]: Position, style: CoordinateStyle): string {
  const lon = wrap180(anyLon);
  if (!Number.isFinite(lon) || !(Math.abs(lat) <= 90)) return 'Not a position';
  switch (style) {
    case 'dd':
      return `${formatDecimal(lat)}, ${formatDecimal(lon)}`;
    case 'dms':
      return `${formatDms(lat, 'latitude')} ${formatDms(lon, 'longitude')}`;
    case 'mgrs':
      return formatMgrs([lon, lat]);
  }
}
