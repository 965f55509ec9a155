/** Whoever is using a decoder at the moment. */
export interface DecoderUser {
  output(frame: VideoFrame): void;
  error(error: DOMException): void;
  dequeued(): void;
}

/** A VideoDecoder that can pass from one user to the next, since starting one takes a third of a seek. */
export class ReusableDecoder {
  private user: DecoderUser | null = null;
  readonly decoder = new VideoDecoder({
    output: (frame) => (this.user ? this.user.output(frame) : frame.close()),
    error: (error) => this.user?.error(error),
  });

  constructor(config: VideoDecoderConfig) {
    this.decoder.ondequeue = () => this.user?.dequeued();
    this.decoder.configure(config);
  }

  get isOpen(): boolean {
    return this.decoder.state !== 'closed';
  }

  lendTo(user: DecoderUser): VideoDecoder {
    this.user = user;
    return this.decoder;
  }

  /** Resolves once the frames of its last user are out of it. */
  async drain(): Promise<void> {
    this.user = null;
    await this.decoder.flush().catch(() => this.close());
  }

  close(): void {
    if (this.isOpen) this.decoder.close();
  }
}
