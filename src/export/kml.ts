import type { Position } from '../geo/position';
import { cutArea, cutLine, wrapPosition } from './antimeridian';
import { roundPosition, type Feature, type Heading, type Layer, type Shape } from './feature';
import { isoTime } from './iso-time';
import { escapeXml } from './xml';

const element = (name: string, content: string) => `<${name}>${content}</${name}>`;
const textElement = (name: string, text: string | null | undefined) =>
  text ? element(name, escapeXml(text)) : '';
/** Viewers show descriptions and data values as HTML, so text that is to stay text is escaped twice. */
const escapeForBalloon = (text: string) => escapeXml(text.replaceAll('<', '&lt;'));

function style(id: string, color: string): string {
  const blueGreenRed = color.slice(5, 7) + color.slice(3, 5) + color.slice(1, 3);
  const tint = (opacity: string) => element('color', opacity + blueGreenRed);
  const styles = [
    element('IconStyle', tint('ff') + element('scale', '0.6')),
    element('LineStyle', tint('ff') + element('width', '2')),
    element('PolyStyle', tint('40')),
  ];
  return `<Style id="${id}">${styles.join('')}</Style>\n`;
}

function coordinates(positions: Position[]): string {
  const hasHeights = positions.every((position) => position.length === 3);
  const grounded = positions.length > 1 ? element('tessellate', '1') : '';
  const tuples = positions.map((position) => roundPosition(position).map(decimal).join(','));
  return (
    (hasHeights ? element('altitudeMode', 'absolute') : grounded) + element('coordinates', tuples.join(' '))
  );
}

/** Never in exponent form, which some readers refuse. */
const decimal = (value: number) => (Math.abs(value) < 1e-6 ? value.toFixed(7) : String(value));

function geometry(shape: Shape): string {
  if (shape.kind === 'point') return element('Point', coordinates([wrapPosition(shape.position)]));
  const polygon = (ring: Position[]) =>
    element('Polygon', element('outerBoundaryIs', element('LinearRing', coordinates(ring))));
  const parts =
    shape.kind === 'line'
      ? cutLine(shape.positions).map((line) => element('LineString', coordinates(line)))
      : cutArea(shape.positions).map(polygon);
  return parts.length > 1 ? element('MultiGeometry', parts.join('')) : parts.join('');
}

function timePrimitive({ time, until }: Feature): string {
  const [begin, end] = [isoTime(time), isoTime(until)];
  if (!begin) return '';
  return end
    ? element('TimeSpan', element('begin', begin) + element('end', end))
    : element('TimeStamp', element('when', begin));
}

function extendedData(properties: Feature['properties']): string {
  const data = Object.entries(properties ?? {})
    .filter(([, value]) => value !== null && value !== undefined)
    .map(
      ([name, value]) =>
        `<Data name="${escapeXml(name)}">${element('value', escapeForBalloon(String(value)))}</Data>`,
    );
  return element('ExtendedData', data.join(''));
}

function placemark(feature: Feature, styleId: string, marking: string): string {
  const parts = [
    textElement('name', feature.name),
    timePrimitive(feature),
    element('styleUrl', `#${styleId}`),
    extendedData({ marking, ...feature.properties }),
    geometry(feature.shape),
  ];
  return `${element('Placemark', parts.join(''))}\n`;
}

/**
 * KML 2.2, with a folder for each layer and a placemark to a line. Heights must be above sea level; a shape with
 * none lies on the ground. It names no icon, so a viewer asks no host for one.
 */
export function* kmlText({ name, marking }: Heading, folders: readonly Layer[]): Generator<string> {
  const styleId = (index: number) => `style${index + 1}`;
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">\n<Document>\n';
  yield `${textElement('name', `${name} (${marking})`)}\n${element('description', escapeForBalloon(marking))}\n`;
  yield* folders.map(({ color }, index) => style(styleId(index), color));
  for (const [index, folder] of folders.entries()) {
    yield `<Folder>${textElement('name', folder.name)}\n`;
    for (const feature of folder.features) yield placemark(feature, styleId(index), marking);
    yield '</Folder>\n';
  }
  yield '</Document>\n</kml>\n';
}
