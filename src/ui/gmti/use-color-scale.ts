import { useMemo } from 'react';
import { useGmti, useGmtiDisplay } from '../../store/gmti/gmti';
import { type ColorScale, colorScale } from './color-scales';

export function useColorScale(): ColorScale {
  const dwells = useGmti(({ dots }) => dots.dwells);
  const { colorBy, trailSeconds } = useGmtiDisplay();
  return useMemo(() => colorScale(dwells.files, colorBy, trailSeconds), [dwells, colorBy, trailSeconds]);
}
