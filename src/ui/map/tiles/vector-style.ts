import type { ExpressionSpecification } from 'maplibre-gl';
import type { MapColors } from '../../drawing/colors';
import { type LayerStyle, onlyGeometry } from '../layers/style-stack';
import { labelStyle, lineLabelStyle } from '../layers/use-style-layer';

interface Role {
  layers: RegExp;
  color: keyof MapColors;
  fill: number;
  line: number;
  labelled?: boolean;
}

/** From the bottom up. The names cover the Protomaps, OpenMapTiles and Shortbread schemas. */
const ROLES: Role[] = [
  { layers: /^(earth|land)$/, color: 'land', fill: 1, line: 0 },
  { layers: /landuse|landcover|park|natural|site/, color: 'border', fill: 0.18, line: 0 },
  { layers: /water|ocean|river/, color: 'sea', fill: 1, line: 1 },
  { layers: /building/, color: 'border', fill: 0.6, line: 0 },
  { layers: /bound|admin/, color: 'grid', fill: 0, line: 0.6 },
  {
    layers: /road|street|transport|highway|transit|rail|aero/,
    color: 'border',
    fill: 0.5,
    line: 1.3,
    labelled: true,
  },
  { layers: /place/, color: 'mutedText', fill: 0, line: 0, labelled: true },
  { layers: /poi|address|housenumber/, color: 'mutedText', fill: 0, line: 0 },
];
const OTHER: Role = { layers: /./, color: 'overlay', fill: 0.12, line: 1, labelled: true };

const NAME: ExpressionSpecification = [
  'coalesce',
  ['get', 'name'],
  ['get', 'name:latin'],
  ['get', 'NAME'],
  '',
];

function shapeStyles(role: Role, color: string): LayerStyle[] {
  const lines = role === OTHER ? {} : { filter: onlyGeometry('LineString') };
  const styles: (LayerStyle | false)[] = [
    role.fill > 0 && {
      type: 'fill',
      filter: onlyGeometry('Polygon'),
      paint: { 'fill-color': color, 'fill-opacity': role.fill },
    },
    role.line > 0 && { type: 'line', ...lines, paint: { 'line-color': color, 'line-width': role.line } },
    role === OTHER && {
      type: 'circle',
      filter: onlyGeometry('Point'),
      paint: { 'circle-color': color, 'circle-radius': 2.5 },
    },
  ];
  return styles.filter((style) => style !== false);
}

function labelStyles(colors: MapColors): LayerStyle[] {
  const points = { ...labelStyle(NAME, colors, colors.mutedText), filter: onlyGeometry('Point') };
  return [lineLabelStyle(NAME, colors), points];
}

/** Vector tiles come with no style, so each layer is drawn as its name suggests. */
export function vectorStyle(layerNames: string[], colors: MapColors): LayerStyle[] {
  const roleOf = (name: string) => ROLES.find(({ layers }) => layers.test(name.toLowerCase())) ?? OTHER;
  const ordered = [...ROLES, OTHER].flatMap((role) => layerNames.filter((name) => roleOf(name) === role));
  const from = (name: string, styles: LayerStyle[]) =>
    styles.map((style) => ({ ...style, 'source-layer': name }));
  return [
    ...ordered.flatMap((name) => from(name, shapeStyles(roleOf(name), colors[roleOf(name).color]))),
    ...ordered.flatMap((name) => (roleOf(name).labelled ? from(name, labelStyles(colors)) : [])),
  ];
}
