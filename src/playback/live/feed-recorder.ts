import { PAT_PID, pidOf } from '../../formats/mpegts/packet';
import type { Reading } from './reading';

/** A longer recording is saved in files of this size, so that the browser never has to hold it all. */
const FILE_BYTES = 500 * 1024 ** 2;

/** Gathers a feed's segments, with their KLV, into transport-stream files. */
export class FeedRecorder {
  /** Where on the timeline the recording starts. */
  readonly startTime: number;
  bytes = 0;
  private offset: number;
  private pieces: Blob[] = [];
  private bytesInFile = 0;
  private gathering: Promise<void> = Promise.resolve();
  private readonly stopWatching: () => void;

  /** It starts with the segment that holds the key frame before `time`. `save` gets each file when it is whole. */
  constructor(
    private readonly reading: Reading,
    time: number,
    private readonly save: (file: Blob) => void,
  ) {
    const { frames, start } = reading.mission;
    const entry = frames.entryAtOrBefore(frames.rowAt(time));
    this.startTime = Math.max(start, entry >= 0 ? frames.time(entry) : time);
    this.offset = entry >= 0 ? reading.bytes.pieceStart(frames.at(entry).offset) : reading.offsetAt(time);
    this.stopWatching = reading.watch(() => this.gather());
    this.gather();
  }

  async stop(): Promise<void> {
    this.stopWatching();
    try {
      await this.gathering;
    } finally {
      this.endFile();
    }
  }

  private gather(): void {
    this.gathering = this.gathering.then(async () => {
      for await (const packets of this.reading.bytes.scan(this.offset)) {
        if (this.bytesInFile >= FILE_BYTES && pidOf(packets, 0) === PAT_PID) this.endFile();
        this.pieces.push(new Blob([packets]));
        this.offset += packets.length;
        this.bytes += packets.length;
        this.bytesInFile += packets.length;
      }
    });
    // `stop` reports a failure; until then it must not count as unhandled.
    this.gathering.catch(() => undefined);
  }

  private endFile(): void {
    if (this.bytesInFile > 0) this.save(new Blob(this.pieces, { type: 'video/mp2t' }));
    this.pieces = [];
    this.bytesInFile = 0;
  }
}
