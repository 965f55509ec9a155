import { hasValue, type PacketSummary } from '../../formats/misb/summary';
import type { Problem } from '../../formats/problem';
import { HOLD_SECONDS } from '../time-basis';
import type { ReportAt } from './check';
import {
  ITEM_PATHS,
  type ItemPath,
  type ItemVisitor,
  pathLabel,
  pathName,
  SAR_TAG,
  sar,
  security,
  visitItems,
} from './item-paths';

/** Table 1 of ST 1403; one item of each entry is needed. 48/4, 48/5 and 48/6 apply only where such a marking exists. */
const IMAGERY_SET: ItemPath[][] = [
  ...[1, 2, 3, 10, 11, 12, 13, 14, 21, 23, 24, 65, 78, 82, 83, 84, 85, 86, 87, 88, 89, 94].map((tag) => [
    tag,
  ]),
  [75, 104],
  ...[1, 2, 3, 12, 13, 22].map((tag) => [security(tag)]),
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 28].map((tag) => [sar(tag)]),
];
/** Table 2: any of these makes the frame a coherent change product. */
export const REFERENCE_FRAME_TAGS = [23, 24, 25, 26, 27];
const REFERENCE_FRAME = REFERENCE_FRAME_TAGS.map(sar);
const CHANGE_SET = [...IMAGERY_SET, ...REFERENCE_FRAME.map((path) => [path])];

const SENSOR_TAG = 11;
/** Until two frames give the rate. */
const FIRST_FRAME_SECONDS = 1 / 30;
const SAME_TIME_SECONDS = 0.001;
const EMPTY = 1;
const FILLED = 2;

const ASYNCHRONOUS: Problem = {
  code: 'sar-not-synchronous',
  severity: 'violation',
  requirement: 'ST 1403-06',
  cause: 'SAR metadata is carried asynchronously.',
  action: 'It is used, but may not belong to exactly the frame shown.',
};

const NO_METADATA: Problem = {
  code: 'sar-frame-without-metadata',
  severity: 'violation',
  requirement: 'ST 1403-05',
  cause: 'A SAR frame has no metadata of its own.',
  action: 'It is shown with the values of an earlier frame.',
};

function shortfall(entry: ItemPath[], isEmpty: boolean, isChange: boolean): Problem {
  const name = pathName(entry[0]!);
  const product = isChange ? 'coherent change product' : 'SAR image';
  return {
    code: isEmpty ? 'sar-empty-item' : 'sar-missing-item',
    severity: 'violation',
    subject: `ST 0601 tag ${entry.map(pathLabel).join(' or ')}`,
    requirement: isEmpty ? 'ST 1403.2-07' : `ST 1403-0${isChange ? 4 : 3}, ST 1403-05`,
    cause: `A ${product} ${isEmpty ? `sends ${name} with a length of zero` : `lacks ${name}`}, which every frame must have.`,
    action: 'The items that were sent are used.',
  };
}

/** The items of all the packets that belong to one frame. */
class FrameItems implements ItemVisitor {
  readonly states = new Uint8Array(ITEM_PATHS);
  time = NaN;
  packets = 0;

  sent(path: ItemPath, length: number): void {
    this.states[path]! |= length > 0 ? FILLED : EMPTY;
  }

  clear(): void {
    if (this.packets > 0) this.states.fill(0);
    this.time = NaN;
    this.packets = 0;
  }
}

/** Checks each frame against the threshold sets of ST 1403, from the first SAR set on. */
export class SarCheck {
  private lastSar = -Infinity;
  private sarSensor = 0;
  /** The last frame, which takes packets for half a frame more, and the one to come. */
  private current = new FrameItems();
  private next = new FrameItems();
  private lastFrame = NaN;
  private frameSeconds = FIRST_FRAME_SECONDS;

  constructor(
    private readonly isAsynchronous: boolean,
    private readonly report: ReportAt,
  ) {}

  packet(summary: PacketSummary, packet: Uint8Array, time: number): void {
    this.followSensor(summary, packet, time);
    if (!this.isSarAt(time)) return;
    if (summary.isSent[SAR_TAG] && this.isAsynchronous) this.report(ASYNCHRONOUS, time);
    // With no video, the packets of one instant stand for a frame.
    if (Number.isNaN(this.lastFrame) && time - this.next.time > SAME_TIME_SECONDS) this.judge(this.next);
    const frame = time - this.lastFrame < this.frameSeconds / 2 ? this.current : this.next;
    frame.time = frame === this.current ? this.lastFrame : time;
    frame.packets++;
    visitItems(summary, packet, frame);
  }

  frame(time: number): void {
    this.judge(this.current);
    if (time > this.lastFrame) this.frameSeconds = time - this.lastFrame;
    this.lastFrame = time;
    if (!this.isSarAt(time)) return this.next.clear();
    [this.current, this.next] = [this.next, this.current];
    this.current.time = time;
  }

  finish(): void {
    this.judge(this.current);
    if (Number.isNaN(this.lastFrame)) this.judge(this.next);
  }

  private isSarAt(time: number): boolean {
    return time - this.lastSar <= HOLD_SECONDS;
  }

  /** A packet that names another sensor and has no SAR set ends the SAR stretch at once. */
  private followSensor(summary: PacketSummary, packet: Uint8Array, time: number): void {
    const { offsets, lengths } = summary;
    if (hasValue(summary, SAR_TAG)) this.lastSar = time;
    if (!this.isSarAt(time) || !hasValue(summary, SENSOR_TAG)) return;
    const name = packet.subarray(offsets[SENSOR_TAG], offsets[SENSOR_TAG]! + lengths[SENSOR_TAG]!);
    const sensor = name.reduce((hash, byte) => (Math.imul(hash, 31) + byte) | 0, 0);
    if (this.lastSar === time) this.sarSensor = sensor;
    else if (sensor !== this.sarSensor) this.lastSar = -Infinity;
  }

  private judge(frame: FrameItems): void {
    if (Number.isNaN(frame.time)) return;
    if (frame.packets > 0) this.reportShortfalls(frame);
    else if (this.isSarAt(frame.time)) this.report(NO_METADATA, frame.time);
    frame.clear();
  }

  private reportShortfalls({ states, time }: FrameItems): void {
    const isChange = REFERENCE_FRAME.some((path) => states[path] !== 0);
    for (const entry of isChange ? CHANGE_SET : IMAGERY_SET) {
      const state = entry.reduce((any, path) => any | states[path]!, 0);
      if (!(state & FILLED)) this.report(shortfall(entry, state === EMPTY, isChange), time);
    }
  }
}
