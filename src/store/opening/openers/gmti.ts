import { isGmti } from '../../../formats/gmti/recognise';
import { specOfUrl } from '../addresses';
import type { Opener } from '../opener';

const gmtiOpener: Opener = {
  // After the kinds that have a signature, since this one has none.
  order: 50,
  recognises: ({ head }) => isGmti(head),
  async open(candidates, options) {
    const { openGmti } = await import('../../gmti/gmti-open');
    await openGmti(
      candidates.map(({ spec }) => spec),
      options,
    );
  },
  parameter: {
    name: 'gmti',
    async open(urls, options) {
      const { openGmti } = await import('../../gmti/gmti-open');
      await openGmti(urls.map(specOfUrl), options, true);
    },
  },
};

export default gmtiOpener;
