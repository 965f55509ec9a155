import type { PlayerListener } from '../player';
import type { Engine, EngineKind } from './engine';
import { Engines } from './engines';
import type { Reading } from './reading';

/** Holds the engine that is playing, and changes it for another without a moment with no picture. */
export class Stage {
  private current: { engine: Engine; kind: EngineKind; reading: Reading } | null = null;
  /** The owner of the picture on screen, kept until its successor has shown one. */
  private retired: Engine | null = null;
  private readonly engines = new Engines();

  constructor(
    private readonly listener: PlayerListener,
    private readonly onUnplayable: (time: number) => void,
  ) {}

  get engine(): Engine | undefined {
    return this.current?.engine;
  }

  get kind(): EngineKind | undefined {
    return this.current?.kind;
  }

  get reading(): Reading | undefined {
    return this.current?.reading;
  }

  /** Whether the engine that is playing is the one for this time. */
  suits(reading: Reading, time: number, muted: boolean): boolean {
    return reading === this.reading && this.engines.kindAt(reading, time, muted) === this.kind;
  }

  /** Starts a new engine, paused at `time`. */
  start(reading: Reading, time: number, muted: boolean): void {
    this.retire();
    const kind = this.engines.kindAt(reading, time, muted);
    let engine: Engine | undefined = undefined;
    let hasShown = false;
    const isCurrent = () => engine === undefined || engine === this.engine;
    const listener: PlayerListener = {
      frame: (shown) => {
        if (!isCurrent()) return;
        if (!hasShown) this.listener.status({ waiting: false });
        hasShown = true;
        this.listener.frame(shown);
        this.retired?.close();
        this.retired = null;
      },
      status: (change) => isCurrent() && this.listener.status(change),
      problem: this.listener.problem,
    };
    this.listener.status({ decoder: null, message: null, waiting: true });
    engine = this.engines.start(kind, reading, time, muted, listener, (stoppedAt) => {
      if (!isCurrent()) return;
      this.retire();
      this.onUnplayable(stoppedAt);
    });
    this.current = { engine, kind, reading };
  }

  /** Stops the engine and leaves its picture up. */
  retire(): void {
    const { engine } = this;
    if (!engine) return;
    this.current = null;
    engine.pause();
    if (this.retired) engine.close();
    else this.retired = engine;
  }

  close(): void {
    this.retire();
    this.retired?.close();
  }
}
