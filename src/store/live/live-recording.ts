import { messageOf } from '../../formats/problem';
import { FeedRecorder } from '../../playback/live/feed-recorder';
import type { Reading } from '../../playback/live/reading';
import type { Live, SaveRecording } from './live';
import { notify } from '../notices';

/** A recording of the open feed. While it runs, the browser asks before leaving the page. */
export class LiveRecording {
  private readonly recorder: FeedRecorder;
  private readonly askFirst = (event: Event) => event.preventDefault();

  constructor(
    private readonly reading: Reading,
    time: number,
    save: SaveRecording,
  ) {
    let part = 0;
    this.recorder = new FeedRecorder(reading, time, (file) => save(file, utc, ++part));
    const utc = reading.mission.utcAt(this.recorder.startTime);
    addEventListener('beforeunload', this.askFirst);
  }

  get progress(): Live['recording'] {
    return { seconds: Math.max(0, this.reading.end - this.recorder.startTime), bytes: this.recorder.bytes };
  }

  stop(): void {
    removeEventListener('beforeunload', this.askFirst);
    this.recorder
      .stop()
      .catch((error: unknown) => notify('error', `The recording was cut short. ${messageOf(error)}`));
  }
}
