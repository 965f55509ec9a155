import { create } from 'zustand';
import type { ByteSource } from '../formats/source/byte-source';
import type { IngestChoices } from '../mission/ingest/options';
import type { Mission } from '../mission/mission';
import type { Player } from '../playback/player';
import { usePlayhead } from './playhead';

export interface Recording {
  status: 'empty' | 'opening' | 'open' | 'failed';
  /** `clock`: a timeline with no recording on it. */
  kind: 'recording' | 'live' | 'clock';
  /** Goes up when something else is opened, or on closing; not when the same is read again. */
  generation: number;
  name: string;
  /** Why it failed, with what to do. */
  error: string | null;
  source: ByteSource | null;
  /** Names the content, whatever the file is called. */
  fingerprint: string | null;
  mission: Mission | null;
  /** Changes whenever the mission does. */
  revision: number;
  player: Player | null;
  /** From 0 to 1 while the recording is being indexed. */
  progress: number | null;
  /** Where the timeline will end: an estimate while indexing, and `mission.end` after. */
  expectedEnd: number;
  choices: IngestChoices;
  /** Reads the recording again with other choices, and returns to the same place. Null where it cannot be. */
  reread: ((choices: IngestChoices) => void) | null;
}

export const useRecording = create<Recording>(() => ({
  status: 'empty',
  kind: 'recording',
  generation: 0,
  name: '',
  error: null,
  source: null,
  fingerprint: null,
  mission: null,
  revision: 0,
  player: null,
  progress: null,
  expectedEnd: 0,
  choices: {},
  reread: null,
}));

let current = new AbortController();

/** Ends what is open or opening. The signal that it returns aborts when what comes next is ended in turn. */
export function replaceRecording(next: Partial<Recording>): AbortSignal {
  const { player, generation } = useRecording.getState();
  usePlayhead.setState(usePlayhead.getInitialState());
  current.abort();
  player?.close();
  current = new AbortController();
  useRecording.setState({ ...useRecording.getInitialState(), generation: generation + 1, ...next });
  return current.signal;
}

/** Also cancels opening and indexing. */
export function closeRecording(): void {
  replaceRecording({});
}
