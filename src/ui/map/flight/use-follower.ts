import { useEffect, useMemo } from 'react';
import { useMapCamera } from '../../../store/map/map';
import { usePlayhead } from '../../../store/playhead';
import { useRecording } from '../../../store/recording';
import { useMap } from '../map-context';
import { Follower, footprintPlaces } from './follower';
import { previewGeometry } from './shown-geometry';

const subject = () => previewGeometry() ?? usePlayhead.getState().state?.geometry ?? null;
const channel = () => useRecording.getState().mission?.primary ?? null;
const setFollowing = (following: boolean) => useMapCamera.setState({ following });

/** Keeps the map with the flight, and gives the commands that move it there. */
export function useFollower() {
  const map = useMap();
  const follower = useMemo(() => new Follower(map), [map]);
  const generation = useRecording((recording) => recording.generation);

  useEffect(() => {
    follower.reset();
    if (!useMapCamera.getState().wanted) setFollowing(true);
  }, [follower, generation]);

  useEffect(() => {
    let missedChange = false;
    const keepUp = () => {
      missedChange = map.libre.isMoving();
      if (useMapCamera.getState().following) follower.keepUp(channel(), subject());
    };
    const byUser = (event: { originalEvent?: unknown }) => event.originalEvent !== undefined;
    const subscriptions = [
      map.libre.on('dragstart', () => setFollowing(false)),
      map.libre.on('zoomstart', (event) => byUser(event) && (follower.choosesZoom = false)),
      map.libre.on('moveend', (event) => {
        const geometry = subject();
        if (byUser(event) && geometry && !follower.sees(geometry)) setFollowing(false);
        // The playhead may have gone on and stopped while the map was gliding.
        else if (missedChange) queueMicrotask(keepUp);
      }),
    ];
    const stops = [usePlayhead.subscribe(keepUp), ...subscriptions.map(({ unsubscribe }) => unsubscribe)];
    keepUp();
    return () => stops.forEach((stop) => stop());
  }, [map, follower, generation]);

  // The first view is chosen from the track so far, which would make it a matter of chance.
  const isWhole = useRecording(({ kind, mission }) => kind === 'recording' && mission?.complete);
  useEffect(() => {
    const { playing, time } = usePlayhead.getState();
    const isUntouched = !playing && time <= 0 && follower.choosesZoom && useMapCamera.getState().following;
    if (isWhole && isUntouched) follower.frame(channel(), subject(), { ifSmall: true });
  }, [follower, isWhole]);

  return {
    zoomBy(levels: number) {
      follower.choosesZoom = false;
      map.moveTo(map.view.chart, map.view.center, map.view.zoom + levels, true);
    },
    toggleFollowing() {
      const following = !useMapCamera.getState().following;
      setFollowing(following);
      if (following) follower.keepUp(channel(), subject());
    },
    fitFlight() {
      follower.choosesZoom = true;
      follower.frame(channel(), subject());
    },
    fitFootprint() {
      const geometry = subject();
      if (!geometry) return;
      follower.choosesZoom = false;
      map.show(footprintPlaces(geometry));
      setFollowing(true);
    },
  };
}
