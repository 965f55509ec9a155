import { MapPin } from 'lucide-react';
import { lazy } from 'react';
import type { Slot } from '../slots';
import { PLACES_TAB } from './actions';

const PlacesPanel = lazy(async () => ({ default: (await import('./places-panel')).PlacesPanel }));

export default {
  id: PLACES_TAB,
  label: 'Places',
  order: 70,
  icon: MapPin,
  Component: PlacesPanel,
} satisfies Slot;
