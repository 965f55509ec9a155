export interface PesHeader {
  pid: number;
  streamId: number;
  /** 33-bit counts of the 90 kHz clock, as sent. */
  pts: number | null;
  dts: number | null;
  /** Where, in the source, the transport packet that starts this PES packet begins. */
  offset: number;
  /** The adaptation field's random-access flag. Encoders set it carelessly. */
  randomAccess: boolean;
}

/** Receives one PID's PES packets piece by piece, so that it can skip what it does not need. */
export interface PesConsumer {
  begin(header: PesHeader): void;
  /** Payload bytes, valid only during the call. Return false to skip the rest of this PES packet. */
  data(bytes: Uint8Array, start: number, end: number): boolean;
  /** `damaged`: transport packets of this PES packet were lost, flagged as wrong or cut off. */
  end(damaged: boolean): void;
}

export interface Pes extends PesHeader {
  payload: Uint8Array<ArrayBuffer>;
  damaged: boolean;
}
