import { Radar } from 'lucide-react';
import { lazy } from 'react';
import { useHasGmti } from '../../store/gmti/gmti';
import type { Slot } from '../slots';

export default {
  id: 'gmti',
  label: 'GMTI',
  order: 50,
  icon: Radar,
  useAvailable: useHasGmti,
  Component: lazy(() => import('./panel/gmti-panel')),
} satisfies Slot;
