import { REFERENCE_FRAME_TAGS } from './health/sar-check';
import { SAR_TAG } from './health/item-paths';
import type { Mission } from './mission';
import { everSends, type SetInForce, setsInForce } from './sent-sets';
import type { MissionState } from './state';

export interface SarFrame extends SetInForce {
  /** The two cases of ST 1403. */
  product: 'imagery' | 'coherent-change';
}

export function hasSar(mission: Mission | null): boolean {
  return everSends(mission, [SAR_TAG], 'ST1206');
}

/** The ST 1206 set of the frame shown. */
export function sarAt(state: MissionState): SarFrame | null {
  const [set] = setsInForce(state, SAR_TAG, 'ST1206');
  if (!set) return null;
  const hasReference = set.items.some(({ tag }) => REFERENCE_FRAME_TAGS.includes(tag));
  return { ...set, product: hasReference ? 'coherent-change' : 'imagery' };
}
