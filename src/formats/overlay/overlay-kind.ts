import { isZip } from '../signatures';
import { decodeStart } from '../text/decode-text';
import { xmlOverlayKind } from './xml';

const GEOJSON_TYPE =
  /"type"\s*:\s*"(Feature(Collection)?|GeometryCollection|Topology|(Multi)?(Point|LineString|Polygon))"/i;

/** From the start of a file. The name counts too, since an archive lists its files only at its end, and JSON may be damaged. */
export function isOverlay(name: string, head: Uint8Array): boolean {
  if (isZip(head)) return /\.kmz$/i.test(name) || /\.kml/i.test(new TextDecoder('latin1').decode(head));
  if (head.length > 0 && /\.geojson$/i.test(name)) return true;
  const start = decodeStart(head);
  return (
    (/^\W{0,99}?[{[]/.test(start.trimStart()) && GEOJSON_TYPE.test(start)) || xmlOverlayKind(start) !== null
  );
}
