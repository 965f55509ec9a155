import { TriangleAlert } from 'lucide-react';
import { showTab, useChosenTab } from '../app/chosen-tab';
import { Button } from '../kit/button';
import { Tooltip } from '../kit/tooltip';
import type { Slot } from '../slots';
import { ignoreChecksums, useChecksumState } from './checksum-offer';

/** Keeps the offer, and then the warning, in sight whichever tab is open. */
function ChecksumsTool() {
  const state = useChecksumState();
  const isOfferShown = useChosenTab() === 'health';
  if (state === 'ignored') {
    return (
      <Button variant="danger" icon={TriangleAlert} onClick={() => showTab('health')}>
        Checksums ignored
      </Button>
    );
  }
  return (
    !isOfferShown && (
      <Tooltip content="The metadata is left out. If you use it, damaged values will look like good ones.">
        <Button variant="danger" icon={TriangleAlert} onClick={() => ignoreChecksums(true)}>
          Every checksum fails: use anyway
        </Button>
      </Tooltip>
    )
  );
}

export default {
  id: 'checksums',
  label: 'Checksums',
  order: -10,
  useAvailable: () => useChecksumState() !== null,
  Component: ChecksumsTool,
} satisfies Slot;
