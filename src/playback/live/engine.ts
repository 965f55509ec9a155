import type { Player } from '../player';

/** What shows the frames of one reading: hls.js, the recording player's decoders, or a bare clock. */
export type Engine = Omit<Player, 'still' | 'setLoop'>;

export type EngineKind = 'hls' | 'decoders' | 'clock';
