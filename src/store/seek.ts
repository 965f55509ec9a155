import type { Channel } from '../mission/channel';
import { rowForFrame } from '../mission/clock';
import type { Mission } from '../mission/mission';
import { usePlayhead } from './playhead';
import { useRecording } from './recording';

/** A frame this near to the time asked for is the answer. */
const ARRIVED_SECONDS = 0.1;
/** A player that is still busy by then has said that it is waiting. */
const PATIENCE_MILLISECONDS = 400;

/** The seek whose frame has not been shown yet. */
let pending: { time: number; forget(): void } | null = null;

function awaitFrame(time: number): void {
  let overdue = false;
  function check() {
    const { time: shown, waiting, scrubTime } = usePlayhead.getState();
    if (Math.abs(shown - time) > ARRIVED_SECONDS && (!overdue || waiting)) return;
    pending?.forget();
    if (scrubTime !== null) usePlayhead.setState({ scrubTime: null });
  }
  const timer = setTimeout(() => {
    overdue = true;
    check();
  }, PATIENCE_MILLISECONDS);
  const unsubscribe = usePlayhead.subscribe(check);
  function forget() {
    clearTimeout(timer);
    unsubscribe();
    pending = null;
  }
  pending = { time, forget };
  check();
}

/** Where the playhead is heading, so that key presses add up though their frames have not been shown. */
export function intendedTime(): number {
  return pending?.time ?? usePlayhead.getState().time;
}

export function seek(time: number): void {
  pending?.forget();
  useRecording.getState().player?.seek(time);
  awaitFrame(time);
}

/** Moves the playhead and the map at once; the picture follows as fast as it can. */
export function scrub(time: number): void {
  pending?.forget();
  usePlayhead.setState({ scrubTime: time });
  useRecording.getState().player?.scrub(time);
}

/** Asks for the exact frame. The playhead stays where it was let go until that frame is shown. */
export function endScrub(): void {
  const { scrubTime } = usePlayhead.getState();
  if (scrubTime !== null) seek(scrubTime);
}

/** Shows the first frame that this packet belongs to, and returns that frame's time. */
export function seekToPacket(mission: Mission, channel: Channel, row: number): number {
  const { frames } = mission;
  const sent = channel.time(row);
  const before = frames.rowAt(sent);
  const times = [before, before + 1].filter((frame) => frames.has(frame)).map((frame) => frames.time(frame));
  const time =
    times.find((at) => Math.abs(at - sent) < 1 && rowForFrame(mission, channel, at) >= row) ?? sent;
  seek(time);
  return time;
}
