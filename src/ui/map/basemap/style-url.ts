import type { StyleSpecification } from 'maplibre-gl';
import { InputError } from '../../../formats/problem';
import { describeStatus, describeUnreachable } from '../../../formats/source/http-failure';
import { absoluteTemplate } from './basemap-url';

/** These would move, tilt or bend the map under the layers drawn on it. */
const IGNORED = ['center', 'centerAltitude', 'zoom', 'bearing', 'pitch', 'roll', 'terrain', 'projection'];

/** Keeps the map flat and where it is, and resolves the style's addresses against its own. */
export function adoptStyle(given: StyleSpecification, styleUrl: string): StyleSpecification {
  const style = structuredClone(given);
  const resolve = (url: string) => absoluteTemplate(url, styleUrl);
  for (const key of IGNORED) Reflect.deleteProperty(style, key);
  if (style.glyphs) style.glyphs = resolve(style.glyphs);
  if (typeof style.sprite === 'string') style.sprite = resolve(style.sprite);
  else for (const sprite of style.sprite ?? []) sprite.url = resolve(sprite.url);
  for (const source of Object.values(style.sources)) {
    if ('url' in source && source.url) source.url = resolve(source.url);
    if ('tiles' in source) source.tiles = source.tiles?.map(resolve);
    if ('data' in source && typeof source.data === 'string') source.data = resolve(source.data);
  }
  return style;
}

export async function fetchStyle(url: string, signal: AbortSignal): Promise<StyleSpecification> {
  const response = await fetch(url, { signal }).catch(() => null);
  if (!response) throw new InputError(describeUnreachable(url));
  if (!response.ok) throw new InputError(describeStatus(url, response.status));
  try {
    return adoptStyle(await response.json(), response.url || url);
  } catch {
    throw new InputError(`${url} is not a MapLibre style. Check the address and its kind.`);
  }
}
