import { SatelliteDish } from 'lucide-react';
import { hasSar } from '../../mission/sar';
import { useRecording } from '../../store/recording';
import { useSettings } from '../../store/settings';
import { showTab } from '../app/chosen-tab';
import { Lines } from '../metadata/item-list';
import { formatCount } from '../format/numbers';
import { Button } from '../kit/button';
import { EmptyState, Hint, Panel, PanelScroll, Section } from '../kit/panel';
import { Badge } from '../kit/status';
import { useShown } from '../kit/use-shown';
import type { Slot } from '../slots';
import { useMission } from '../kit/use-mission';
import { DirectionRose } from './direction-rose';
import { sarViewAt } from './sar-view';

const PRODUCTS = { imagery: 'SAR imagery', 'coherent-change': 'Coherent change product' };

function Conformance() {
  const { mission } = useMission();
  // ST 1403 is a profile of ST 0601, so a standalone SAR set is not checked against it.
  if (mission?.primary?.set !== 'ST0601' || mission.channels.some(({ set }) => set === 'ST1206')) return null;
  const broken = mission.findings.filter(({ requirement }) => requirement?.startsWith('ST 1403'));
  if (broken.length === 0)
    return (
      <Badge tone="good">{mission.complete ? 'ST 1403 set complete' : 'ST 1403 set complete so far'}</Badge>
    );
  return (
    <Button size="small" variant="danger" onClick={() => showTab('health')}>
      {formatCount(broken.length, 'ST 1403 violation')}
    </Button>
  );
}

function SarTab() {
  const settings = useSettings();
  const view = useShown((state) => sarViewAt(state, settings));
  if (!view) {
    return (
      <EmptyState icon={SatelliteDish} title="No SAR data at this frame">
        The recording has SAR frames at other times. Play on, or move along the timeline.
      </EmptyState>
    );
  }
  return (
    <Panel>
      <PanelScroll>
        <Section title={PRODUCTS[view.product]} actions={<Conformance />}>
          {view.age && <Hint>These values were sent {view.age} before this frame.</Hint>}
          {view.directions.length > 0 && <DirectionRose directions={view.directions} />}
        </Section>
        {view.sections.map(({ title, lines }) => (
          <Section key={title} title={title}>
            <Lines lines={lines} />
          </Section>
        ))}
      </PanelScroll>
    </Panel>
  );
}

export default {
  id: 'sar',
  label: 'SAR',
  order: 40,
  icon: SatelliteDish,
  useAvailable: () => useRecording(({ mission }) => hasSar(mission)),
  Component: SarTab,
} satisfies Slot;
