import type { Mission } from '../../mission/mission';
import { ClockPlayer } from '../clock-player';
import type { PlayerListener } from '../player';
import { rowShownAt } from '../recording/positions';
import { createRecordingPlayer } from '../recording/recording-player';
import { audioStreamOf } from '../recording/sound';
import type { Engine, EngineKind } from './engine';
import { hlsCanPlay, HlsPlayer } from './hls-js/hls-player';
import type { Reading } from './reading';

/** After hls.js fails it is left alone for this long, and twice as long after each further failure. */
const REST_MS = { first: 5000, longest: 300_000 };
/** Past the last picture by less than this, the next is still expected. */
const VIDEO_OVERDUE_SECONDS = 2;

export function hasVideoAt({ frames, end }: Mission, time: number): boolean {
  const lastTime = frames.count > 0 ? frames.time(frames.endRow - 1) : -Infinity;
  const isAtEdge = time >= lastTime && end - lastTime < VIDEO_OVERDUE_SECONDS;
  return rowShownAt(frames, isAtEdge ? lastTime : time) >= 0;
}

/** Chooses and starts what plays the feed at a given time. */
export class Engines {
  private restMs = REST_MS.first;
  private hlsRestsUntil = 0;

  kindAt({ mission }: Reading, time: number, muted: boolean): EngineKind {
    if (!hasVideoAt(mission, time)) return 'clock';
    const { frames } = mission;
    const entryRow = frames.entryAtOrBefore(frames.rowAt(time));
    const { entry, codec } = frames.at(entryRow >= 0 ? entryRow : frames.entryAfter(frames.firstRow - 1));
    const needsOwnSound = !muted && audioStreamOf(mission)?.codec === 'mp2';
    const suitsHls = entry === 'closed' && hlsCanPlay(codec) && !needsOwnSound;
    return suitsHls && performance.now() >= this.hlsRestsUntil ? 'hls' : 'decoders';
  }

  /** It starts paused on the frame at `time`. `onUnplayable` means that another kind must take over. */
  start(
    kind: EngineKind,
    reading: Reading,
    time: number,
    muted: boolean,
    listener: PlayerListener,
    onUnplayable: (time: number) => void,
  ): Engine {
    const { mission, bytes } = reading;
    if (kind === 'hls') {
      return new HlsPlayer(reading, time, muted, listener, (stoppedAt, isFault) => {
        this.hlsRestsUntil = performance.now() + (isFault ? this.restMs : REST_MS.first);
        if (isFault) this.restMs = Math.min(2 * this.restMs, REST_MS.longest);
        onUnplayable(stoppedAt);
      });
    }
    if (kind === 'clock') {
      const clock = new ClockPlayer(mission, listener);
      clock.seek(time);
      return clock;
    }
    const locate = (wanted: number) => reading.until(() => reading.reaches(wanted)).then(() => mission);
    const player = createRecordingPlayer({ source: bytes, mission, locate, startTime: time }, listener);
    player.setMuted(muted);
    return player;
  }
}
