import { isOverlay } from '../../formats/overlay/overlay-kind';
import type { Opener } from '../opener';
import { openOwnMaps } from '../own-maps';

export default {
  order: 30,
  recognises: ({ name, head }) => isOverlay(name, head),
  open: async (candidates) => openOwnMaps(candidates, (await import('../read-overlay-file')).readOverlayFile),
} satisfies Opener;
