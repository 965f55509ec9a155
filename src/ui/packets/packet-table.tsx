import { useMemo, useState } from 'react';
import { decodePacket } from '../../formats/misb/decode';
import type { Channel } from '../../mission/channel';
import { rowForFrame } from '../../mission/clock';
import type { Mission } from '../../mission/mission';
import { usePlayhead } from '../../store/playhead';
import { useSettings } from '../../store/settings';
import { formatItem, type DisplaySettings } from '../format/item';
import { formatElapsed } from '../format/time';
import { VirtualTable } from '../kit/virtual-table';
import type { SentItem } from '../metadata/item-picker';
import { intendedTime, seekToPacket } from '../../store/seek';
import { columnOf, elapsedColumn } from './columns';

/** A few screens' worth. */
const MOST_KEPT_ROWS = 300;

/** Gives a packet's cells, and remembers them, since playing draws the same rows frame after frame. */
function cellReader(
  channel: Channel,
  shown: SentItem[],
  settings: DisplaySettings,
): (row: number) => string[] {
  const kept = new Map<number, string[]>();
  return (row) => {
    if (kept.size > MOST_KEPT_ROWS) kept.clear();
    if (!kept.has(row) && channel.has(row)) {
      const { items } = decodePacket(channel.borrowBytes(row));
      const sent = shown.map(({ tag }) => items.findLast((item) => item.tag === tag));
      kept.set(row, [
        formatElapsed(channel.time(row), 3),
        ...sent.map((item) => (item ? formatItem(item, settings) : '')),
      ]);
    }
    return kept.get(row) ?? [];
  };
}

interface PacketTableProps {
  mission: Mission;
  channel: Channel;
  shown: SentItem[];
  follow: boolean;
}

export function PacketTable({ mission, channel, shown, follow }: PacketTableProps) {
  const settings = useSettings();
  const cellsOf = useMemo(() => cellReader(channel, shown, settings), [channel, shown, settings]);
  // Several packets can belong to one frame, and the one that was picked should stay marked.
  const [picked, setPicked] = useState({ row: -1, time: NaN });
  const current = usePlayhead(({ time, playing, scrubTime }) => {
    if (!playing && scrubTime === null && intendedTime() === picked.time) return picked.row;
    const at = scrubTime ?? time;
    return at > mission.indexedUntil ? -1 : rowForFrame(mission, channel, at);
  });
  const { firstRow } = channel;
  return (
    <VirtualTable
      label="Packets"
      columns={[elapsedColumn(mission), ...shown.map(columnOf)]}
      count={channel.count}
      cells={(index) => cellsOf(firstRow + index)}
      current={Math.max(-1, current - firstRow)}
      follow={follow}
      onPick={(index) =>
        setPicked({ row: firstRow + index, time: seekToPacket(mission, channel, firstRow + index) })
      }
    />
  );
}
