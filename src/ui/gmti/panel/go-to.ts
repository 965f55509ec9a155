import type { LonLat } from '../../../geo/position';
import { bestView } from '../../../mission/coverage/best-view';
import { findPasses, type Pass } from '../../../mission/coverage/passes';
import { jointClock } from '../../../store/gmti/gmti-moment';
import { notify } from '../../../store/notices';
import { useRecording } from '../../../store/recording';
import { useTerrain } from '../../../store/map/terrain';
import { formatDuration } from '../../format/time';
import { seek } from '../../../store/seek';

/** Which view is best does not depend on the picture's size. */
const ANY_PICTURE = { width: 1280, height: 720 };

/** Does nothing for a time that the timeline does not have. */
export function seekToGmti(utc: number): void {
  const clock = jointClock();
  if (clock?.gapTo([utc, utc]) === 0) seek(clock.timeOf(utc));
}

/** Goes to the moment of a report if the camera saw its place then, and otherwise to the nearest pass over it. */
export function goToSighting(place: LonLat, utc: number): void {
  const { mission, player, progress } = useRecording.getState();
  const channel = mission?.primary;
  const { terrain } = useTerrain.getState();
  const passes = channel ? findPasses(channel, [place], terrain) : [];
  if (!channel || passes.length === 0) {
    const sofar = progress === null ? '' : ' in the part of the recording indexed so far';
    return notify('info', `The camera never saw this place${sofar}.`);
  }
  const reported = jointClock()!.timeOf(utc);
  const distanceTo = ({ start, end }: Pass) => Math.max(0, start - reported, reported - end);
  const nearest = passes.reduce((a, b) => (distanceTo(b) < distanceTo(a) ? b : a));
  const time =
    distanceTo(nearest) === 0
      ? reported
      : (bestView(channel, nearest, place, ANY_PICTURE, terrain)?.time ?? nearest.start);
  player?.pause();
  seek(time);
  if (time === reported) return;
  const apart = `${formatDuration(Math.abs(time - reported))} ${time > reported ? 'later' : 'earlier'}`;
  notify('info', `The camera was not on this place at the time of the report. This view is ${apart}.`);
}
