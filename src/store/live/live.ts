import * as v from 'valibot';
import { create } from 'zustand';
import type { LiveStatus } from '../../playback/live/live-status';
import { createPreferences } from '../preferences';

export const useLiveSettings = createPreferences('live', {
  historySeconds: v.fallback(v.pipe(v.number(), v.minValue(5), v.maxValue(24 * 3600)), 600),
});

/** Takes one finished file. `utc` is when the recording starts, in microseconds; `part` counts its files from 1. */
export type SaveRecording = (file: Blob, utc: number | null, part: number) => void;

export interface LiveControls {
  goLive(): void;
  /** An index into `variants`, or null to choose by the speed of the link. */
  pinVariant(index: number | null): void;
  /** From the frame shown on. Closing the feed also ends and saves it. */
  startRecording(save: SaveRecording): void;
  stopRecording(): void;
  saveHistory(save: SaveRecording): void;
}

export interface Live extends LiveStatus {
  /** Null unless a playlist is open. */
  controls: LiveControls | null;
  isOnDemand: boolean;
  /** Lowest bandwidth first, in bits a second. */
  variants: readonly { bandwidth: number; height: number | null }[];
  variant: number;
  pinnedVariant: number | null;
  history: { seconds: number; bytes: number };
  recording: { seconds: number; bytes: number } | null;
}

export const useLive = create<Live>(() => ({
  controls: null,
  phase: 'connecting',
  delay: 0,
  silence: 0,
  trouble: null,
  isOnDemand: false,
  variants: [],
  variant: 0,
  pinnedVariant: null,
  history: { seconds: 0, bytes: 0 },
  recording: null,
}));

/** Whether what is shown as live is in fact old. */
export const isStale = ({ phase }: Live) => phase === 'interrupted' || phase === 'late';
