import { InputError } from '../../../formats/problem';
import type { Opener } from '../opener';

const playlist: Opener = {
  order: 0,
  recognises: ({ head }) => new TextDecoder().decode(head.subarray(0, 256)).trimStart().startsWith('#EXTM3U'),
  async open([first], { startAt }) {
    if (first?.spec.kind !== 'url') {
      throw new InputError(
        `${first?.name} is an HLS playlist, which only names its segments. Open it by its address, or drop the segments themselves.`,
      );
    }
    const { openLive } = await import('../../live/live-session');
    await openLive(first.spec.url, first.name, startAt);
  },
};

export default playlist;
