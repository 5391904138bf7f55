/** An app's only source of time. Each scheduling method returns a function that cancels. */
export interface Clock {
  /** Milliseconds since some fixed moment. */
  now(): number;
  /** Calls back once, after `delay` milliseconds. */
  after(delay: number, callback: () => void): () => void;
  /** Calls back once, before the next picture is shown. */
  nextFrame(callback: () => void): () => void;
}

/** At most one pending callback: starting again, or stopping, cancels the one before. */
export class Timer {
  #cancel: (() => void) | null = null;

  get isRunning(): boolean {
    return this.#cancel !== null;
  }

  /** `delay` is in milliseconds, or `'frame'` for the next frame. */
  start(clock: Clock, delay: number | 'frame', callback: () => void): void {
    this.stop();
    const fire = (): void => {
      this.#cancel = null;
      callback();
    };
    this.#cancel = delay === 'frame' ? clock.nextFrame(fire) : clock.after(delay, fire);
  }

  stop(): void {
    this.#cancel?.();
    this.#cancel = null;
  }
}
