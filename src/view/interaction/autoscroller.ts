import { Timer, type Clock } from '../../core/clock.js';
import type { Point } from '../../core/geometry.js';
import { ancestry } from '../../input/input-host.js';
import type { View } from '../tree/view.js';

/** A pointer that may be asking a scroll view to move. */
export interface AutoscrollRequest {
  /** This view and its ancestors are asked, innermost first. */
  readonly view: View;
  /** In the window. */
  readonly location: Point;
  /** How far inside an edge the scrolling starts. */
  readonly margin: number;
  /** Runs after each step, since other content now lies under the pointer. */
  didScroll(): void;
}

interface AutoscrollHost {
  readonly clock: Clock;
  perform(react: () => void, mayChangeActions: boolean): void;
}

/** A stall must not turn into a leap. */
const LONGEST_STEP = 50;

/** Keeps scrolling while a drag rests at or past the edge of a scroll view. */
export class Autoscroller {
  readonly #input: AutoscrollHost;
  readonly #timer = new Timer();
  #request: AutoscrollRequest | null = null;
  #lastTime = 0;

  constructor(input: AutoscrollHost) {
    this.#input = input;
  }

  /** Takes the pointer's latest place, or null when the drag is over. */
  follow(request: AutoscrollRequest | null): void {
    this.#request = request;
    if (!request) this.#timer.stop();
    else if (!this.#timer.isRunning) this.#schedule();
  }

  #schedule(): void {
    const { clock } = this.#input;
    this.#lastTime = clock.now();
    this.#timer.start(clock, 'frame', () => this.#input.perform(() => this.#step(), false));
  }

  #step(): void {
    if (!this.#request?.view.isShowing) return;
    const { view, location, margin, didScroll } = this.#request;
    const elapsed = Math.min(this.#input.clock.now() - this.#lastTime, LONGEST_STEP);
    const scrolls = (next: View): boolean =>
      next.autoscroll(next.convertPointFrom(location, null), margin, elapsed);
    if (!ancestry(view).some(scrolls)) return;
    this.#schedule();
    if (elapsed > 0) didScroll();
  }
}
