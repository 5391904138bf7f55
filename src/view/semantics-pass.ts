import { Timer } from '../core/clock.js';
import type { Platform } from './platform.js';
import { buildSemanticTree } from './semantic-tree.js';
import type { Stage } from './stage.js';

/**
 * Milliseconds between updates while changes keep coming. No screen reader follows each frame of a
 * scroll, and writing the DOM that often would cost more than drawing does.
 */
const BUSY_INTERVAL = 150;

/** Decides when the host's accessibility mirror gets a new semantic tree. */
export class SemanticsPass {
  readonly #stage: Stage;
  readonly #platform: Platform;
  readonly #timer = new Timer();
  #isDirty = true;
  #isUrgent = false;
  #takesFocus = false;
  #lastUpdate = -Infinity;

  constructor(stage: Stage, platform: Platform) {
    this.#stage = stage;
    this.#platform = platform;
  }

  get isDirty(): boolean {
    return this.#isDirty;
  }

  invalidate(): void {
    this.#isDirty = true;
    this.#stage.requestFrame();
  }

  /** The next key must reach the right element, so this cannot wait for a frame. */
  focusDidChange(): void {
    this.invalidate();
    if (!this.#isUrgent) queueMicrotask(() => this.flushIfUrgent());
    this.#isUrgent = true;
  }

  /** Has the page's focus move into the app. */
  requestFocus(): void {
    this.#takesFocus = true;
    this.focusDidChange();
  }

  flushIfUrgent(): void {
    if (!this.#isUrgent || this.#stage.isDestroyed) return;
    this.#stage.layoutIfNeeded();
    this.#flush();
  }

  /** Runs at the end of a frame. */
  run(mustFinish: boolean): void {
    if (!this.#isDirty) return;
    const { clock } = this.#platform;
    const wait = this.#lastUpdate + BUSY_INTERVAL - clock.now();
    if (mustFinish || this.#isUrgent || wait <= 0) this.#flush();
    else if (!this.#timer.isRunning)
      this.#timer.start(clock, wait, () => this.#stage.requestFrame());
  }

  destroy(): void {
    this.#timer.stop();
  }

  #flush(): void {
    const takesFocus = this.#takesFocus;
    this.#isDirty = this.#isUrgent = this.#takesFocus = false;
    this.#lastUpdate = this.#platform.clock.now();
    this.#timer.stop();
    const nodes = buildSemanticTree(this.#stage);
    if (!this.#stage.isDestroyed) this.#platform.showSemantics(nodes, takesFocus);
  }
}
