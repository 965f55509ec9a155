import type { Settings } from '../../../store/settings';

const UNITS = {
  metric: [
    { name: 'km', metres: 1000 },
    { name: 'm', metres: 1 },
  ],
  aviation: [
    { name: 'NM', metres: 1852 },
    { name: 'ft', metres: 0.3048 },
  ],
} as const;

/** The longest round distance that fits in `mostPixels`. */
export function scaleBar(metresPerPixel: number, mostPixels: number, units: Settings['units']) {
  const metres = metresPerPixel * mostPixels;
  const [large, small] = UNITS[units];
  const unit = metres >= large.metres ? large : small;
  const most = metres / unit.metres;
  const decade = 10 ** Math.floor(Math.log10(most));
  const length = [5, 2, 1].map((digit) => digit * decade).find((round) => round <= most) ?? decade;
  return {
    label: `${Number(length.toPrecision(1))} ${unit.name}`,
    pixels: Math.round((length * unit.metres) / metresPerPixel),
  };
}
