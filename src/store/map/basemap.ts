import * as v from 'valibot';
import { create } from 'zustand';
import { decodeText } from '../../formats/text/decode-text';
import { messageOf } from '../../formats/problem';
import { notify } from '../notices';
import { createPreferences } from '../preferences';

const BasemapSchema = v.object({
  type: v.picklist(['xyz', 'wms', 'style', 'pmtiles']),
  name: v.optional(v.string(), 'Basemap'),
  url: v.pipe(v.string(), v.nonEmpty()),
  /** WMS layer names, with commas between them, where the URL has none. */
  layers: v.optional(v.string()),
  attribution: v.optional(v.string()),
  /** The closest zoom that the server has tiles for. */
  maxZoom: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(24))),
});

/** A basemap that comes from a server. */
export type Basemap = v.InferOutput<typeof BasemapSchema>;

const ConfigSchema = v.object({
  basemap: v.nullish(BasemapSchema, null),
  basemaps: v.optional(v.array(BasemapSchema), []),
  publicBasemaps: v.optional(v.boolean(), true),
});

export const useBasemapChoice = createPreferences('basemap', {
  chosen: v.fallback(v.union([BasemapSchema, v.picklist(['preset', 'bundled'])]), 'preset'),
  own: v.fallback(v.array(BasemapSchema), []),
});

/** What the operator has put in config.json, beside the page. */
export const useBasemapConfig = create(() => v.parse(ConfigSchema, {}));

export async function loadBasemapConfig(): Promise<void> {
  const response = await fetch('config.json', { cache: 'no-cache' }).catch(() => null);
  // Some servers answer every unknown path with the page itself.
  if (!response?.ok || response.headers.get('content-type')?.includes('html')) return;
  try {
    const text = decodeText(new Uint8Array(await response.arrayBuffer()));
    const result = v.safeParse(ConfigSchema, JSON.parse(text));
    if (!result.success)
      throw new Error(`${v.getDotPath(result.issues[0]) ?? 'file'}: ${result.issues[0].message}`);
    useBasemapConfig.setState(result.output);
  } catch (error) {
    notify(
      'warning',
      `This site's config.json was ignored (${messageOf(error)}). Ask its operator to correct it.`,
    );
  }
}

/** Null stands for the bundled world map. */
export function useBasemap(): Basemap | null {
  const chosen = useBasemapChoice((choice) => choice.chosen);
  const preset = useBasemapConfig((config) => config.basemap);
  if (chosen === 'bundled') return null;
  return chosen === 'preset' ? preset : chosen;
}

export function chooseBasemap(basemap: Basemap | null): void {
  const isPreset = basemap === useBasemapConfig.getState().basemap;
  useBasemapChoice.setState({ chosen: basemap && isPreset ? 'preset' : (basemap ?? 'bundled') });
}

export function addOwnBasemap(basemap: Basemap): void {
  useBasemapChoice.setState(({ own }) => ({
    own: [...own.filter(({ name }) => name !== basemap.name), basemap],
    chosen: basemap,
  }));
}

export function forgetOwnBasemap({ name }: Basemap): void {
  useBasemapChoice.setState(({ own }) => ({
    own: own.filter((other) => other.name !== name),
    chosen: 'preset',
  }));
}
