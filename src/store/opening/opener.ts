import type { SourceSpec } from '../../formats/source/byte-source';

/** A dropped file or a URL that is being opened. */
export interface Candidate {
  spec: SourceSpec;
  name: string;
  size: number;
  /** Up to the first 256 kB. */
  head: Uint8Array;
  /** The whole content. For a URL this downloads it, so check `size` first. */
  blob(): Promise<Blob>;
}

export interface OpenOptions {
  /** Seconds from the start at which to open, paused. */
  startAt?: number;
}

/**
 * Opens one kind of file other than a recording: the default export of a file in `openers/`.
 * These load when the first file is opened, so `open` should import anything large itself.
 */
export interface Opener {
  /** Lower is asked first. */
  order: number;
  recognises(candidate: Candidate): boolean | Promise<boolean>;
  /**
   * Gets all the files of its kind that came together, after any recording among them has opened.
   * The message of what it throws is shown to the user.
   */
  open(candidates: Candidate[], options: OpenOptions): Promise<void>;
  /** A parameter of the page's URL whose values are given to this opener as addresses, unread. */
  parameter?: { name: string; open(urls: string[], options: OpenOptions): Promise<void> };
}
