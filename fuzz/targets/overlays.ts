// Text decoding, and the readers of GeoJSON, KML, KMZ, GPX and session files.
import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { boundsOfOverlay } from '../../src/formats/overlay/overlay-bounds';
import { isOverlay } from '../../src/formats/overlay/overlay-kind';
import { readOverlay } from '../../src/formats/overlay/read-overlay';
import { looksLikeSession, readSession, writeSession } from '../../src/formats/session/session-file';
import { decodeStart, decodeText } from '../../src/formats/text/decode-text';
import { png } from '../../synthetic/map-files';
import {
  GEOJSON,
  GPX,
  groundOverlayKml,
  KML,
  NODE_OVERLAY_HOST,
  WAYS_TO_SAVE,
} from '../../synthetic/overlays';
import type { FuzzTarget } from '../target';

const SESSION = new URL('../../src/formats/session/fixtures/version-1.session.json', import.meta.url);

function readBothWays(bytes: Uint8Array): void {
  const written = writeSession(readSession(decodeText(bytes)));
  if (writeSession(readSession(written)) !== written)
    throw new Error('A session changed when it was read again.');
}

export const target: FuzzTarget = {
  seeds() {
    const texts = [GEOJSON, KML, GPX, writeSession(readSession(readFileSync(SESSION, 'utf8')))];
    const files = {
      'doc.kml': strToU8(groundOverlayKml('a.png', [1, 2, 3, 4])),
      'a.png': png([1, 2, 3]),
      'b.kml': strToU8(KML),
    };
    return [
      ...texts.map((text) => strToU8(text)),
      ...Object.values(WAYS_TO_SAVE).map((save, i) => save(texts[i % texts.length]!)),
      zipSync(files, { level: 0 }),
      zipSync(files),
    ];
  },

  read(bytes) {
    if (looksLikeSession(decodeStart(bytes))) return readBothWays(bytes);
    if (!isOverlay('input', bytes)) return;
    const bounds = boundsOfOverlay(readOverlay(bytes, NODE_OVERLAY_HOST));
    if (!bounds.every(Number.isFinite)) throw new Error(`An overlay has the bounds ${bounds}.`);
  },
};
