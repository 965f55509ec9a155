import { isOverlay } from '../../../formats/overlay/overlay-kind';
import type { Opener } from '../opener';
import { openOwnMaps } from '../../map/own-maps';

export default {
  order: 30,
  recognises: ({ name, head }) => isOverlay(name, head),
  open: async (candidates) =>
    openOwnMaps(candidates, (await import('../../map/read-overlay-file')).readOverlayFile),
} satisfies Opener;
