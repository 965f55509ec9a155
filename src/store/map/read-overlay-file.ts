import { LIMITS } from '../../formats/limits';
import { boundsOfOverlay } from '../../formats/overlay/overlay-bounds';
import { readOverlay } from '../../formats/overlay/read-overlay';
import { systemByCode } from '../../mission/imagery/placed';
import type { Candidate } from '../opening/opener';
import type { OwnMapContent } from './own-maps';
import { readWholeFile } from '../opening/whole-file';

const parseXml = (text: string) => new DOMParser().parseFromString(text, 'application/xml');

export async function readOverlayFile(candidate: Candidate): Promise<OwnMapContent> {
  const bytes = await readWholeFile(candidate, LIMITS.overlayBytes, 'an overlay');
  const overlay = readOverlay(bytes, { parseXml, systemByCode });
  return { kind: 'overlay', overlay, bounds: boundsOfOverlay(overlay) };
}
