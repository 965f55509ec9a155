import * as v from 'valibot';
import { createPreferences } from './preferences';

export const useSettings = createPreferences('settings', {
  coordinates: v.fallback(v.picklist(['dd', 'dms', 'mgrs']), 'dd'),
  units: v.fallback(v.picklist(['metric', 'aviation']), 'metric'),
  theme: v.fallback(v.picklist(['dark', 'light']), 'dark'),
});

export type Settings = ReturnType<typeof useSettings.getState>;
