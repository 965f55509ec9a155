import { ChartLine } from 'lucide-react';
import { useRecording } from '../../store/recording';
import { Button } from '../kit/button';
import { Hint } from '../kit/panel';
import { Popover } from '../kit/popover';
import { ItemPicker, itemsSent } from '../metadata/item-picker';
import { useMission } from '../kit/use-mission';
import { isPlottable, plotId, togglePlot, usePlots } from './plot-store';

function PlottableItems() {
  const { mission } = useMission();
  const plots = usePlots();
  const isPrimary = (channel: unknown) => Number(channel === mission?.primary);
  const channels = mission?.channels.toSorted((a, b) => isPrimary(b) - isPrimary(a)) ?? [];
  return (
    <ItemPicker
      items={channels.flatMap(itemsSent).filter(({ definition }) => isPlottable(definition))}
      isChosen={({ channel, tag }) => plots.some(({ id }) => id === plotId(channel, [tag]))}
      onToggle={({ channel, tag, definition }) => definition && togglePlot(channel, [tag], definition)}
    />
  );
}

export function PlotPicker() {
  const hasPackets = useRecording(({ mission }) => Boolean(mission?.channels.length));
  return (
    <Popover
      title="Plot under the timeline"
      width={320}
      trigger={
        <Button variant="quiet" icon={ChartLine} disabled={!hasPackets}>
          Plot
        </Button>
      }
    >
      <PlottableItems />
      <Hint>To plot an item of a nested set, choose its row in the table.</Hint>
    </Popover>
  );
}
