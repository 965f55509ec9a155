import { lazy } from 'react';
import { useRecording } from '../../store/recording';
import type { LayerSlot } from '../slots';

export default {
  id: 'locate',
  label: 'Position under the pointer',
  order: 90,
  visibility: 'on',
  useAvailable: () => useRecording(({ mission }) => Boolean(mission?.primary)),
  Component: lazy(async () => ({ default: (await import('./picture-locator')).PictureLocator })),
} satisfies LayerSlot;
