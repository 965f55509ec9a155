import type { VideoTarget } from '../../mission/features/targets';

/** Among more targets than this, labels would hide the picture. */
export const MOST_LABELLED = 200;

export const targetLabel = ({ id, kind }: VideoTarget) => (kind ? `${id} ${kind}` : String(id));
