import { onTerrain } from '../mission/geometry/on-terrain';
import { Mission } from '../mission/mission';
import { type MissionState, stateAt } from '../mission/state';
import { ClockPlayer } from '../playback/clock-player';
import type { PlayerListener } from '../playback/player';
import { usePlayhead } from './playhead';
import { type Recording, replaceRecording, useRecording } from './recording';
import { useTerrain } from './map/terrain';

/** One opened thing's hold on the stores. After `signal` aborts, its calls do nothing. */
export interface RecordingSession {
  signal: AbortSignal;
  /** For the player. */
  listener: PlayerListener;
  /** Changes the recording store. Call it also when the mission has grown. */
  update(change?: Partial<Recording>): void;
  fail(message: string): void;
}

function shownStateAt(mission: Mission, time: number): MissionState {
  const state = stateAt(mission, time);
  return { ...state, geometry: state.geometry && onTerrain(state.geometry, useTerrain.getState().terrain) };
}

useTerrain.subscribe(() => publishMission());

/** Tells the panels that the mission has changed, and looks the frame shown up again. */
function publishMission(change: Partial<Recording> = {}): void {
  useRecording.setState(({ revision }) => ({ ...change, revision: revision + 1 }));
  const { state, playing } = usePlayhead.getState();
  if (state && !playing) usePlayhead.setState({ state: shownStateAt(state.mission, state.time) });
}

/** Closes what is open, and shows `initial.name` as opening. */
export function beginRecordingSession(
  initial: Pick<Recording, 'name' | 'kind'> & Partial<Recording>,
): RecordingSession {
  const signal = replaceRecording({ status: 'opening', ...initial });
  const whileOpen =
    <Args extends unknown[]>(run: (...args: Args) => void) =>
    (...args: Args) => {
      if (!signal.aborted) run(...args);
    };
  return {
    signal,
    listener: {
      frame: whileOpen(({ time, picture, mission }) =>
        usePlayhead.setState({ time, picture, state: shownStateAt(mission, time) }),
      ),
      status: whileOpen((change) => usePlayhead.setState(change)),
      problem: whileOpen((problem, time) => {
        useRecording.getState().mission?.report(problem, time);
        publishMission();
      }),
    },
    update: whileOpen(publishMission),
    fail: whileOpen((error) => replaceRecording({ status: 'failed', name: initial.name, error })),
  };
}

/** Makes this ST 0601 or EG 0104 channel the one that drives the map and the table. */
export function choosePrimaryChannel(id: string): void {
  useRecording.getState().mission?.choosePrimary(id);
  publishMission();
}

/** Opens a timeline with no recording on it, or, if one is open already, moves its ends. */
export function openBareClock(name: string, startUtc: number, seconds: number): void {
  const { kind, mission: open } = useRecording.getState();
  if (kind === 'clock' && open) {
    Object.assign(open, { origin: startUtc, end: seconds });
    return publishMission({ name, expectedEnd: seconds });
  }
  const session = beginRecordingSession({ name, kind: 'clock' });
  const mission = Mission.bareClock(startUtc, seconds);
  session.update({
    status: 'open',
    mission,
    expectedEnd: seconds,
    player: new ClockPlayer(mission, session.listener),
  });
}
