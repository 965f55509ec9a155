import type { RasterSourceSpecification } from 'maplibre-gl';
import type { Basemap } from '../../../store/map/basemap';

const TILE_PIXELS = 256;
const USUAL_MAX_ZOOM = 19;
const SUBDOMAINS = /\{(?:s|a-c|switch:([^}]*))\}/;

/** How Leaflet, OpenLayers, JOSM and WMTS spell what MapLibre calls {z}, {x} and {y}. */
const PLACEHOLDERS: [RegExp, string][] = [
  [/\$?\{(z|zoom|level|TileMatrix)\}/gi, '{z}'],
  [/\$?\{(x|col|TileCol)\}/gi, '{x}'],
  [/\$?\{(-?y|row|TileRow)\}/gi, '{y}'],
  [/\{(q|quadkey)\}/gi, '{quadkey}'],
  [/\{r\}/g, ''],
];

/** A browser's address bar escapes braces. */
const withBraces = (url: string) => url.replace(/%7B/gi, '{').replace(/%7D/gi, '}');

export function absoluteTemplate(url: string, base: string): string {
  return withBraces(new URL(url, base).href);
}

function tileTemplate(url: string): string {
  return PLACEHOLDERS.reduce((text, [from, to]) => text.replace(from, to), withBraces(url));
}

function isTileTemplate(url: string): boolean {
  const template = tileTemplate(url);
  return template.includes('{quadkey}') || ['{z}', '{x}', '{y}'].every((part) => template.includes(part));
}

export function guessBasemapType(url: string): Basemap['type'] | null {
  if (isTileTemplate(url)) return 'xyz';
  if (/\.pmtiles(\?|$)/i.test(url)) return 'pmtiles';
  if (/service=wms|[?&]layers=|wms(server)?\/?(\?|$)/i.test(url)) return 'wms';
  return /\.json(\?|$)|\/styles?\b/i.test(url) ? 'style' : null;
}

/** WMS takes its parameter names in any case. */
function takeParameter(url: URL, name: string): string | undefined {
  const [key, value] = [...url.searchParams].find(([other]) => other.toUpperCase() === name) ?? [];
  if (key) url.searchParams.delete(key);
  return value;
}

/** Takes the service's address, a GetCapabilities request or a whole GetMap request. */
function wmsTemplate({ url: address, layers }: Basemap, base: string): string {
  const url = new URL(address, base);
  const given = (name: string) => takeParameter(url, name);
  const version = given('VERSION') ?? '1.1.1';
  const layersInUrl = given('LAYERS');
  const parameters = {
    SERVICE: 'WMS',
    REQUEST: 'GetMap',
    VERSION: version,
    LAYERS: layers || layersInUrl || '',
    STYLES: given('STYLES') ?? '',
    FORMAT: given('FORMAT')?.match(/^image\/(png|jpeg|webp).*/)?.[0] ?? 'image/png',
    TRANSPARENT: given('TRANSPARENT') ?? 'TRUE',
    [version >= '1.3' ? 'CRS' : 'SRS']: 'EPSG:3857',
    WIDTH: String(TILE_PIXELS),
    HEIGHT: String(TILE_PIXELS),
  };
  for (const name of ['BBOX', 'CRS', 'SRS', ...Object.keys(parameters)]) given(name);
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
  url.hash = '';
  return `${url.href}&BBOX={bbox-epsg-3857}`;
}

function xyzTemplates(url: string, base: string): string[] {
  const template = tileTemplate(url);
  const match = SUBDOMAINS.exec(template);
  const hosts = match ? (match[1] ?? 'a,b,c').split(',') : [''];
  return hosts.map((host) => absoluteTemplate(template.replace(SUBDOMAINS, host), base));
}

/** For an XYZ or WMS basemap. `base` is the page's address, against which a relative URL is resolved. */
export function rasterSource(basemap: Basemap, base: string): RasterSourceSpecification {
  const isWms = basemap.type === 'wms';
  return {
    type: 'raster',
    tiles: isWms ? [wmsTemplate(basemap, base)] : xyzTemplates(basemap.url, base),
    tileSize: TILE_PIXELS,
    scheme: withBraces(basemap.url).includes('{-y}') ? 'tms' : 'xyz',
    maxzoom: basemap.maxZoom ?? (isWms ? 22 : USUAL_MAX_ZOOM),
  };
}

/** Why the basemap cannot work from the page at `base`, and what to do; null if it can be tried. */
export function basemapFault({ type, url, layers }: Basemap, base: string): string | null {
  const address = url.replace(SUBDOMAINS, 'a');
  const protocol = URL.canParse(address, base) && new URL(address, base).protocol;
  if (protocol !== 'http:' && protocol !== 'https:')
    return 'Enter an address that starts with https:// or http://.';
  if (type === 'xyz' && !isTileTemplate(url)) {
    return 'A tile address needs {z}, {x} and {y} in it, as in https://tiles.example/{z}/{x}/{y}.png.';
  }
  if (type === 'wms' && !layers && !/[?&]layers=[^&]/i.test(url)) return 'Name at least one WMS layer.';
  return null;
}
