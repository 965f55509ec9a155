import * as v from 'valibot';
import { create, type StoreApi, type UseBoundStore } from 'zustand';

function readStored(key: string): object {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(key) ?? '{}');
    return typeof stored === 'object' && stored !== null ? stored : {};
  } catch {
    return {};
  }
}

/**
 * A store that the browser remembers as one JSON object under `groundtrack.NAME`. Each field is a
 * `v.fallback`, so one bad or missing value costs only itself. Only what changes is written, which spares
 * the choices of another tab and the fields of another release.
 */
export function createPreferences<Fields extends Record<string, v.GenericSchema & { fallback: unknown }>>(
  name: string,
  fields: Fields,
): UseBoundStore<StoreApi<v.InferOutput<v.ObjectSchema<Fields, undefined>>>> {
  const key = `groundtrack.${name}`;
  const store = create(() => v.parse(v.object(fields), readStored(key)));
  store.subscribe((values, before) => {
    const changed = Object.entries(values).filter(([field, value]) => value !== Reflect.get(before, field));
    try {
      localStorage.setItem(key, JSON.stringify({ ...readStored(key), ...Object.fromEntries(changed) }));
    } catch {
      // With storage full or blocked, the choice still holds until the page closes.
    }
  });
  return store;
}
