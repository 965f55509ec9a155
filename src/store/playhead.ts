import { create } from 'zustand';
import type { MissionState } from '../mission/state';
import type { Picture, PlayerStatus } from '../playback/player';

export interface Playhead extends PlayerStatus {
  /** Seconds on the timeline of the frame shown. `time`, `picture` and `state` always change together. */
  time: number;
  picture: Picture | null;
  state: MissionState | null;
  /** Where the pointer is while the timeline is being dragged, which the frame shown may lag. */
  scrubTime: number | null;
}

/** Changes with every frame: subscribe to it, or select what changes seldom. */
export const usePlayhead = create<Playhead>(() => ({
  time: 0,
  picture: null,
  state: null,
  scrubTime: null,
  playing: false,
  waiting: false,
  speed: 1,
  loop: false,
  muted: true,
  hasAudio: false,
  decoder: null,
  message: null,
}));
