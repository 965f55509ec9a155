/** Where a recording's bytes come from. Nothing reads it whole. */
export interface ByteSource {
  readonly name: string;
  readonly size: number;
  /** Returns fewer than `length` bytes only at the end. The caller owns the result. */
  read(offset: number, length: number, signal?: AbortSignal): Promise<Uint8Array<ArrayBuffer>>;
  /** Reads from `offset` to the end. Each chunk is valid only until the next is asked for. */
  scan(offset: number, signal?: AbortSignal): AsyncIterable<Uint8Array>;
}

/** A description of a source that can be sent to a worker, which opens it with `openSource`. */
export type SourceSpec =
  | { kind: 'blob'; name: string; blob: Blob }
  | { kind: 'url'; name: string; url: string }
  | { kind: 'joined'; name: string; parts: SourceSpec[] };
