import { describeFootprint, whyNoFootprint } from '../../../mission/geometry/describe';
import { outlineOf } from '../../../mission/geometry/outline';
import type { MissionState } from '../../../mission/state';
import { usePlayhead } from '../../../store/playhead';
import { useRecording } from '../../../store/recording';
import { isStale } from '../../drawing/staleness';
import type { LayerSlot } from '../../slots';
import { MapNote } from '../layers/map-note';

function noteOn(state: MissionState | null): string | null {
  if (!state) return null;
  const { geometry, age, mission } = state;
  if (!mission.primary) return null;
  if (!geometry) return 'No footprint: there is no metadata for this moment.';
  if (isStale(state)) {
    return `Not current: the metadata is ${Math.floor(age!)} s old.`;
  }
  if (!outlineOf(geometry)) return whyNoFootprint(geometry);
  const restsOnGuess = geometry.source === 'computed' && geometry.ground.basis === 'default';
  return geometry.clipped || restsOnGuess ? describeFootprint(geometry) : null;
}

function FlightNote() {
  const note = usePlayhead(({ state }) => noteOn(state));
  const hasNoFlight = useRecording(
    ({ kind, mission }) => kind === 'recording' && mission?.complete && !mission.primary,
  );
  if (hasNoFlight)
    return <MapNote>No flight to show: this recording has no valid ST 0601 or EG 0104 metadata.</MapNote>;
  return note && <MapNote>{note}</MapNote>;
}

export default {
  id: 'flight-note',
  label: 'Footprint notes',
  order: 75,
  visibility: 'always',
  Component: FlightNote,
} satisfies LayerSlot;
