import type { Program } from '../formats/mpegts/program';
import type { Problem } from '../formats/problem';
import { Channel, channelId, hasGeometry } from './channel';
import { clockAt, timeAtUtc } from './clock';
import { type Finding, FindingLog, worstFirst } from './findings';
import { FrameIndex } from './frame-index';
import type { TimeRows } from './time-rows';
import type { Contents, MissionUpdate } from './update';

/**
 * The index of one recording or feed, on one continuous timeline in seconds. It grows by `apply`.
 * Time 0 is the first frame that can be decoded, or with no video the first packet.
 */
export class Mission {
  /** Goes up with every change. */
  revision = 0;
  contents: Contents = {
    container: 'mpegts',
    programs: [],
    program: null,
    videoPid: null,
    badChecksums: 0,
    goodChecksums: 0,
  };
  readonly frames = new FrameIndex();
  channels: Channel[] = [];
  /** The ST 0601 or EG 0104 channel that drives the map and the clock. */
  primary: Channel | null = null;
  /** Worst first. */
  findings: Finding[] = [];
  /** The earliest frame or packet. It is negative where some come before the first decodable frame. */
  start = 0;
  /** The latest frame or packet so far. */
  end = 0;
  /** Frames and packets up to this time are all there. */
  indexedUntil = -Infinity;
  complete = false;
  /** UTC at time 0 in microseconds, for a mission that is a bare clock. */
  origin: number | null = null;

  private chosenPrimaryId: string | null = null;
  private ingestFindings: Finding[] = [];
  private readonly playbackFindings = new FindingLog();

  /** A timeline with nothing on it, for data that has times but no recording, such as GMTI alone. */
  static bareClock(startUtc: number, seconds: number): Mission {
    return Object.assign(new Mission(), {
      origin: startUtc,
      end: seconds,
      indexedUntil: Infinity,
      complete: true,
    });
  }

  get programs(): Program[] {
    return this.contents.programs;
  }

  get packetCount(): number {
    return this.channels.reduce((sum, channel) => sum + channel.count, 0);
  }

  apply(update: MissionUpdate): void {
    for (const block of update.frames) this.frames.append(block);
    for (const { channel: info, block } of update.packets) {
      let channel = this.channels.find(({ id }) => id === channelId(info));
      if (!channel) this.channels = [...this.channels, (channel = new Channel(info))];
      channel.append(block);
    }
    this.contents = update.contents;
    this.indexedUntil = update.indexedUntil;
    if (update.complete) this.endHere();
    if (update.findings) {
      this.ingestFindings = update.findings;
      this.listFindings();
    }
    this.refresh();
  }

  /** Declares that nothing more will be added. */
  endHere(): void {
    this.complete = true;
    this.indexedUntil = Infinity;
  }

  /** Forgets the blocks that end before `time`, to bound a live feed's history. */
  trimBefore(time: number): void {
    for (const rows of this.allRows()) rows.trimBefore(time);
    this.refresh();
  }

  /** Adds a problem that only playing could find. */
  report(problem: Problem, time: number): void {
    this.playbackFindings.add(problem, time);
    this.listFindings();
    this.revision++;
  }

  choosePrimary(id: string): void {
    this.chosenPrimaryId = id;
    this.refresh();
  }

  /** Microseconds since 1970, or null where nothing tells the time of day. */
  utcAt(time: number): number | null {
    return clockAt(this, time)?.utc ?? null;
  }

  /** The first time at which the clock reads `utc`. It lies outside the mission if the clock never does. */
  timeAtUtc(utc: number): number | null {
    return timeAtUtc(this, utc);
  }

  private allRows(): TimeRows<{ time: Float64Array }>[] {
    return [this.frames, ...this.channels];
  }

  private listFindings(): void {
    this.findings = [...this.ingestFindings, ...this.playbackFindings.list()].sort(worstFirst);
  }

  private refresh(): void {
    const filled = this.allRows().filter((rows) => rows.count > 0);
    if (filled.length > 0) {
      this.start = Math.min(...filled.map((rows) => rows.time(rows.firstRow)));
      this.end = Math.max(...filled.map((rows) => rows.time(rows.endRow - 1)));
    }
    const candidates = this.channels.filter(({ set }) => hasGeometry(set)).sort(betterPrimaryFirst);
    this.primary = candidates.find(({ id }) => id === this.chosenPrimaryId) ?? candidates[0] ?? null;
    this.revision++;
  }
}

function betterPrimaryFirst(a: Channel, b: Channel): number {
  const merit = ({ hasPosition, set, synchronous }: Channel) =>
    4 * Number(hasPosition) + 2 * Number(set === 'ST0601') + Number(synchronous);
  return merit(b) - merit(a) || (a.pid ?? 0) - (b.pid ?? 0);
}
