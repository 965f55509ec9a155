import { lazy } from 'react';
import { useHasFlight } from '../../store/map/map';
import type { LayerSlot } from '../slots';

export default {
  id: 'locate',
  label: 'Position under the pointer',
  order: 90,
  visibility: 'on',
  useAvailable: useHasFlight,
  Component: lazy(async () => ({ default: (await import('./picture-locator')).PictureLocator })),
} satisfies LayerSlot;
