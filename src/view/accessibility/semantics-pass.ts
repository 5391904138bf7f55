import { Timer } from '../../core/clock.js';
import { clamp } from '../../core/geometry.js';
import type { Platform } from '../app/platform.js';
import { buildSemanticTree, type SemanticSource } from './semantic-tree.js';

/**
 * Milliseconds between updates while changes keep coming. No screen reader follows each frame of a
 * scroll, and writing the DOM that often would cost more than drawing does.
 */
const BUSY_INTERVAL = 150;

/** The same during a scroll that goes on without a pause, which ends the wait. */
const SCROLLING_INTERVAL = 500;
const SCROLL_PAUSE = 100;

interface SemanticsHost extends SemanticSource {
  readonly isDestroyed: boolean;
  layoutIfNeeded(): void;
  requestFrame(): void;
}

/** Decides when the host's accessibility mirror gets a new semantic tree. */
export class SemanticsPass {
  readonly #stage: SemanticsHost;
  readonly #platform: Platform;
  readonly #timer = new Timer();
  #isDirty = true;
  #isUrgent = false;
  #takesFocus = false;
  #lastUpdate = -Infinity;
  #hasScrolled = false;
  /** When the last two frames that scrolled were. */
  #scrollBefore = -Infinity;
  #lastScroll = -Infinity;

  constructor(stage: SemanticsHost, platform: Platform) {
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

  didScroll(): void {
    this.#hasScrolled = true;
    this.invalidate();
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
    const now = clock.now();
    if (this.#hasScrolled) {
      this.#scrollBefore = this.#lastScroll;
      this.#lastScroll = now;
    }
    this.#hasScrolled = false;
    const wait = this.#dueTime - now;
    if (mustFinish || this.#isUrgent || wait <= 0) this.#flush();
    else if (!this.#timer.isRunning)
      this.#timer.start(clock, wait, () => this.#stage.requestFrame());
  }

  destroy(): void {
    this.#timer.stop();
  }

  get #dueTime(): number {
    const last = this.#lastScroll;
    const pause = last - this.#scrollBefore < SCROLL_PAUSE ? last + SCROLL_PAUSE : -Infinity;
    return clamp(pause, this.#lastUpdate + BUSY_INTERVAL, this.#lastUpdate + SCROLLING_INTERVAL);
  }

  #flush(): void {
    const takesFocus = this.#takesFocus;
    this.#isDirty = this.#isUrgent = this.#takesFocus = false;
    this.#timer.stop();
    const nodes = buildSemanticTree(this.#stage);
    // A frame that runs while fonts load must not hold back the first real content.
    if (nodes.length > 0) this.#lastUpdate = this.#platform.clock.now();
    if (!this.#stage.isDestroyed) this.#platform.showSemantics(nodes, takesFocus);
  }
}
