import { Radar, SearchX, Unplug } from 'lucide-react';
import type { Mission } from '../../mission/mission';
import { usePlayhead } from '../../store/playhead';
import { useRecording } from '../../store/recording';
import { showTab } from '../app/chosen-tab';
import { formatCount } from '../format/numbers';
import { formatElapsed } from '../format/time';
import { Button } from '../kit/button';
import { EmptyState } from '../kit/panel';
import { seekToPacket } from '../../store/seek';
import { useMission } from '../kit/use-mission';
import { useRows } from './table-store';

function GmtiAlone() {
  return (
    <EmptyState
      icon={Radar}
      title="Only GMTI is open"
      action={<Button onClick={() => showTab('gmti')}>See its reports</Button>}
    >
      Drop a recording of the same time to see its video and KLV beside the dots.
    </EmptyState>
  );
}

function whyNoneIn({ complete }: Mission): string {
  return complete
    ? 'This recording has no KLV, so there is no track or footprint. If its metadata is in a separate file, drop that here.'
    : 'None has been found so far. The rest of the file is still being read.';
}

function NoPackets({ mission }: { mission: Mission }) {
  const isLive = useRecording(({ kind }) => kind === 'live');
  const { badChecksums } = mission.contents;
  if (badChecksums > 0) {
    return (
      <EmptyState
        icon={Unplug}
        title="No valid KLV"
        action={<Button onClick={() => showTab('health')}>See Health</Button>}
      >
        {formatCount(badChecksums, 'packet was', 'packets were')} left out for a wrong checksum.
      </EmptyState>
    );
  }
  return (
    <EmptyState icon={Unplug} title="No KLV metadata">
      {isLive ? 'None has come in this feed so far. The video still plays.' : whyNoneIn(mission)}
    </EmptyState>
  );
}

function NoneInForce({ mission }: { mission: Mission }) {
  const channel = mission.primary ?? mission.channels[0]!;
  const next = usePlayhead(({ time }) => Math.max(channel.firstRow, channel.rowAt(time) + 1));
  const goToNext = channel.has(next) && (
    <Button onClick={() => seekToPacket(mission, channel, next)}>
      Go to the next packet, at {formatElapsed(channel.time(next), 1)}
    </Button>
  );
  return (
    <EmptyState icon={Unplug} title="No metadata at this time" action={goToNext}>
      {next === channel.firstRow
        ? 'The first packet comes later.'
        : 'No packet has come in the last 30 seconds.'}
    </EmptyState>
  );
}

/** Why the table is empty. */
export function NoValues() {
  const { mission } = useMission();
  const hasValues = useRows((rows) => rows.hasValues);
  const isGmtiAlone = useRecording(({ kind }) => kind === 'clock');
  const hasFrame = usePlayhead(({ state }) => state !== null);
  if (!mission) return null;
  if (isGmtiAlone) return <GmtiAlone />;
  if (hasValues) {
    return (
      <EmptyState icon={SearchX} title="No item matches">
        Search by name, value or tag number.
      </EmptyState>
    );
  }
  if (mission.channels.length === 0) return <NoPackets mission={mission} />;
  return hasFrame && <NoneInForce mission={mission} />;
}
