// One point, one line and one area near the synthetic flight, in each overlay format.
import { DOMParser } from '@xmldom/xmldom';
import type { OverlayHost } from '../src/formats/overlay/read-overlay';
import { systemByCode } from '../src/mission/imagery/placed';

export const TOWER = { name: 'Château d’eau', place: [-105.04, 39.75] };
export const ROAD = [
  [-105.05, 39.73],
  [-105.03, 39.73],
];
export const FIELD = [
  [-105.05, 39.755],
  [-105.045, 39.755],
  [-105.045, 39.76],
  [-105.05, 39.755],
];

export const GEOJSON = JSON.stringify(
  {
    type: 'FeatureCollection',
    features: [
      [{ name: TOWER.name, description: 'Steel' }, 'Point', TOWER.place],
      [{ name: 'Road', stroke: '#ff0000' }, 'LineString', ROAD],
      [{ name: 'Field' }, 'Polygon', [FIELD]],
    ].map(([properties, type, coordinates]) => ({
      type: 'Feature',
      properties,
      geometry: { type, coordinates },
    })),
  },
  null,
  1,
);

export const KML = `<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document>
  <Style id="red"><LineStyle><color>ff0000ff</color></LineStyle></Style>
  <Folder>
    <Placemark><name>${TOWER.name}</name><description>Steel</description>
      <Point><coordinates>${TOWER.place},0</coordinates></Point></Placemark>
    <Placemark><name>Road</name><styleUrl>#red</styleUrl>
      <LineString><coordinates>${ROAD.join(' ')}</coordinates></LineString></Placemark>
    <Placemark><name>Field</name><Polygon><outerBoundaryIs><LinearRing>
      <coordinates>${FIELD.join('\n')}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>
  </Folder>
</Document></kml>
`;

export const GPX = `<?xml version="1.0" encoding="UTF-8"?>
<gpx version="1.1" creator="test" xmlns="http://www.topografix.com/GPX/1/1">
  <wpt lat="${TOWER.place[1]}" lon="${TOWER.place[0]}"><name>${TOWER.name}</name></wpt>
  <trk><name>Road</name><trkseg>${ROAD.map(([lon, lat]) => `<trkpt lat="${lat}" lon="${lon}"/>`).join('')}</trkseg></trk>
</gpx>
`;

export function groundOverlayKml(href: string, [west, south, east, north]: number[]): string {
  return `<kml xmlns="http://www.opengis.net/kml/2.2"><GroundOverlay><Icon><href>${href}</href></Icon>
    <LatLonBox><north>${north}</north><south>${south}</south><east>${east}</east><west>${west}</west></LatLonBox>
  </GroundOverlay></kml>`;
}

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

/** The ways in which editors and other tools save the same text. */
export const WAYS_TO_SAVE: Record<string, (text: string) => Uint8Array> = {
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE with a byte-order mark': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE with a byte-order mark': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16LE with no mark': utf16,
  'UTF-16BE with no mark': (text) => utf16(text).swap16(),
  'UTF-32LE': (text) =>
    new Uint8Array(Uint32Array.from([...`\uFEFF${text}`], (char) => char.codePointAt(0)!).buffer),
  'CRLF line ends': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'CR line ends': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'blank lines first': (text) => Buffer.from(`\n \n${text}`),
};

function parseXml(text: string): Document {
  const parser = new DOMParser({
    onError(level, message) {
      if (level !== 'warning') throw new Error(message);
    },
  });
  return parser.parseFromString(text, 'text/xml') as unknown as Document;
}

/** For reading overlays in Node. */
export const NODE_OVERLAY_HOST: OverlayHost = { parseXml, systemByCode };
