// A frame runs only when something has changed, and always in one order. `LayoutPass` gives views
// their frames. `PaintPass` records the views that are stale and redraws the areas that `Damage`
// has collected, after moving the pixels that a scroll keeps (`scroll-shift.ts`). Last, the
// accessibility mirror is updated.
import { Timer, type Clock } from '../../core/clock.js';
import type { FrameDemand } from '../animation/animator.js';

export interface FrameClient {
  /** Whether layout or drawing is pending. */
  isDirty(): boolean;
  demand(): FrameDemand;
  /** Whether work that may be put off has been done as well. */
  isSettled(): boolean;
  /** `isAwaited` means that someone is waiting for `idle`, so nothing should be put off. */
  runFrame(isAwaited: boolean): void;
}

/** Runs frames when they are asked for, and never otherwise. */
export class FrameLoop {
  readonly #clock: Clock;
  readonly #client: FrameClient;
  readonly #timer = new Timer();
  #waiters: (() => void)[] = [];
  #pendingWork = 0;
  #isInFrame = false;
  #isStopped = false;

  constructor(clock: Clock, client: FrameClient) {
    this.#clock = clock;
    this.#client = client;
  }

  request(): void {
    if (this.#timer.isRunning || this.#isInFrame || this.#isStopped) return;
    this.#timer.start(this.#clock, 'frame', () => this.#run());
  }

  /** Runs the frame that has been asked for, without waiting for the display. */
  runIfRequested(): void {
    if (this.#timer.isRunning) this.#run();
  }

  #run(): void {
    this.#timer.stop();
    this.#isInFrame = true;
    try {
      this.#client.runFrame(this.#waiters.length > 0);
    } finally {
      this.#isInFrame = false;
    }
    const demand = this.#client.demand();
    if (this.#client.isDirty() || demand === 'awaited') this.request();
    else this.#check();
    if (demand === 'endless') this.request();
  }

  /** Keeps `idle` waiting until some work has ended, well or badly. */
  waitFor(work: Promise<unknown>): void {
    this.#pendingWork++;
    const done = (): void => {
      this.#pendingWork--;
      if (this.#waiters.length > 0) this.request();
    };
    work.then(done, done);
  }

  idle(): Promise<void> {
    return new Promise((resolve) => {
      this.#waiters.push(resolve);
      if (!this.#isInFrame) this.#check();
    });
  }

  stop(): void {
    this.#isStopped = true;
    this.#timer.stop();
    this.#release();
  }

  #check(): void {
    if (this.#waiters.length === 0 || this.#timer.isRunning) return;
    if (!this.#client.isSettled()) this.request();
    else if (this.#pendingWork === 0) this.#release();
  }

  #release(): void {
    for (const resolve of this.#waiters.splice(0)) resolve();
  }
}
