import { Radar } from 'lucide-react';
import { useGmtiDisplay, useHasGmti } from '../../store/gmti/gmti';
import { useGmtiMoment } from '../../store/gmti/gmti-moment';
import { useMapLayers } from '../../store/map/map';
import { showTab } from '../app/chosen-tab';
import { Button } from '../kit/button';
import { Tooltip } from '../kit/tooltip';
import type { Slot } from '../slots';
import { DateDialog } from './date-dialog';
import { DOTS_SLOT } from './layers/dots-slot';

function DotCount() {
  const mode = useGmtiDisplay((display) => display.mode);
  const isHidden = useMapLayers(({ shown }) => shown[DOTS_SLOT.id] === false);
  const count = useGmtiMoment((moment) => moment.dots.count(mode === 'trail' ? moment : undefined));
  return (
    <span>
      <span data-testid="gmti-count">{isHidden ? 0 : count}</span> {count === 1 && !isHidden ? 'dot' : 'dots'}
    </span>
  );
}

function GmtiTool() {
  return (
    <>
      <Tooltip content="GMTI dots now shown">
        <Button variant="quiet" icon={Radar} onClick={() => showTab('gmti')}>
          <DotCount />
        </Button>
      </Tooltip>
      <DateDialog />
    </>
  );
}

export default {
  id: 'gmti',
  label: 'GMTI',
  order: 0,
  useAvailable: useHasGmti,
  Component: GmtiTool,
} satisfies Slot;
