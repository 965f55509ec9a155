import { ArrowDownToDot, Columns3, Table2 } from 'lucide-react';
import { useState } from 'react';
import { useRecording } from '../../store/recording';
import { channelName } from '../format/channel';
import { formatCount } from '../format/numbers';
import { Button, IconButton } from '../kit/button';
import { Hint, Panel, Spacer, Toolbar } from '../kit/panel';
import { Popover } from '../kit/popover';
import { Select } from '../kit/select';
import { ItemPicker, itemsSent } from '../metadata/item-picker';
import type { Slot } from '../slots';
import { useMission } from '../kit/use-mission';
import { chosenItems, toggleColumn, useChosenTags } from './columns';
import { PacketTable } from './packet-table';

function PacketsTab() {
  const { mission } = useMission();
  const [chosenId, setChosenId] = useState('');
  const [follow, setFollow] = useState(true);
  const { tagsOfSet } = useChosenTags();
  const channel =
    mission?.channels.find(({ id }) => id === chosenId) ?? mission?.primary ?? mission?.channels[0];
  if (!mission || !channel) return null;

  const sent = itemsSent(channel);
  const shown = chosenItems(sent, tagsOfSet[channel.set]);
  const shownTags = shown.map(({ tag }) => tag);
  return (
    <Panel>
      <Toolbar>
        {mission.channels.length > 1 && (
          <Select
            label="KLV stream"
            hideLabel
            value={channel.id}
            options={mission.channels.map((each) => ({ value: each.id, label: channelName(each) }))}
            onChange={setChosenId}
          />
        )}
        <Hint style={{ whiteSpace: 'nowrap' }}>{formatCount(channel.count, 'packet')}</Hint>
        <Spacer />
        <IconButton
          icon={ArrowDownToDot}
          label="Follow the playhead"
          pressed={follow}
          onClick={() => setFollow(!follow)}
        />
        <Popover
          title="Columns"
          width={320}
          trigger={
            <Button variant="quiet" icon={Columns3}>
              Columns
            </Button>
          }
        >
          <ItemPicker
            items={sent}
            isChosen={({ tag }) => shownTags.includes(tag)}
            onToggle={({ tag }) => toggleColumn(channel.set, shownTags, tag)}
          />
        </Popover>
      </Toolbar>
      <PacketTable key={channel.id} mission={mission} channel={channel} shown={shown} follow={follow} />
    </Panel>
  );
}

export default {
  id: 'packets',
  label: 'Packets',
  order: 10,
  icon: Table2,
  useAvailable: () => useRecording(({ mission }) => Boolean(mission?.channels.length)),
  Component: PacketsTab,
} satisfies Slot;
