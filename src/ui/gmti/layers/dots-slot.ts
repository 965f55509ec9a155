import { useHasGmti } from '../../../store/gmti/gmti';

/** The dots are one layer, on the map and on the picture. */
export const DOTS_SLOT = {
  id: 'gmti-dots',
  label: 'GMTI dots',
  order: 60,
  visibility: 'on',
  useAvailable: useHasGmti,
} as const;
