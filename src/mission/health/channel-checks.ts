import type { PacketSummary, SetName } from '../../formats/misb/summary';
import type { ReportAt } from './check';
import { ClockCheck } from './clock-check';
import { GapCheck } from './gap-check';
import { ReportingCheck } from './reporting-check';
import { SarCheck } from './sar-check';

interface CheckedChannel {
  set: SetName;
  pid: number | null;
  synchronous: boolean;
}

/** The checks that need more than one packet. Give it one channel's packets and the frames, in time order. */
export class ChannelChecks {
  private readonly gaps?: GapCheck;
  private readonly clock?: ClockCheck;
  private readonly reporting?: ReportingCheck;
  private readonly sar?: SarCheck;

  constructor({ set, pid, synchronous }: CheckedChannel, report: ReportAt) {
    // Other sets are sent when there is news, and stamped with the time of what they tell.
    if (set !== 'ST0601' && set !== 'EG0104') return;
    const subject = pid === null ? undefined : `PID ${pid}`;
    this.gaps = new GapCheck(subject, report);
    this.clock = new ClockCheck(subject, report);
    if (set !== 'ST0601') return;
    this.reporting = new ReportingCheck(report);
    this.sar = new SarCheck(pid !== null && !synchronous, report);
  }

  packet(summary: PacketSummary, packet: Uint8Array, time: number, timeStamp: number): void {
    this.gaps?.packet(time);
    this.clock?.packet(time, timeStamp);
    this.reporting?.packet(summary, packet, time);
    this.sar?.packet(summary, packet, time);
  }

  frame(time: number): void {
    this.gaps?.frame(time);
    this.sar?.frame(time);
  }

  finish(): void {
    this.gaps?.finish();
    this.sar?.finish();
  }
}
