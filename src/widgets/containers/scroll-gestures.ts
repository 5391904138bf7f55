import { Timer, type Clock } from '../../core/clock.js';
import { distance, ORIGIN, type Point } from '../../core/geometry.js';
import type { PralineMouseEvent } from '../../input/events.js';
import { PanRecognizer } from '../../input/gestures/pan-recognizer.js';
import { MagnifyRecognizer } from '../../input/gestures/two-finger-recognizers.js';
import type { View } from '../../view/tree/view.js';

/** What the gestures do to a scroll view. Distances are in its own coordinates, y down. */
export interface Scrollable {
  readonly view: View;
  canScrollBy(right: number, down: number): boolean;
  /** Returns whether there was room to. */
  scrollBy(right: number, down: number): boolean;
  magnification(): number;
  magnifyAt(magnification: number, point: Point): void;
}

/** Milliseconds in which a coasting speed falls to 1/e of itself. */
const DECAY = 325;

/** Pixels a second below which coasting stops. */
const SLOWEST = 20;

class ScrollPan extends PanRecognizer {
  /** Stops the coasting, and returns whether there was any. */
  catchCoasting: () => boolean = () => false;

  /** A finger that catches moving content is scrolling from the start, and taps nothing. */
  protected override pointerDown(event: PralineMouseEvent): void {
    super.pointerDown(event);
    if (this.catchCoasting()) this.advance();
  }
}

/** Scrolling by touch, with momentum, and pinching. */
export class ScrollGestures {
  readonly pan = new ScrollPan();
  readonly pinch = new MagnifyRecognizer({ isEnabled: false, simultaneousWith: [this.pan] });
  readonly #target: Scrollable;
  readonly #coasting = new Timer();
  #panned = ORIGIN;
  #axis: 'x' | 'y' | null = null;
  #startMagnification = 1;

  constructor(target: Scrollable) {
    this.#target = target;
    const { pan, pinch } = this;
    pan.pointerTypes = ['touch'];
    pan.catchCoasting = () => this.stop();
    pan.delegate = { shouldBegin: () => this.#shouldPan() };
    pan.action = () => this.#didPan();
    pinch.action = () => {
      // A trackpad's pinch ends a while after its last move, when the program may have zoomed again.
      if (pinch.state === 'ended') return;
      if (pinch.state === 'began') this.#startMagnification = target.magnification();
      this.#axis = null;
      target.magnifyAt(
        this.#startMagnification * pinch.magnification,
        pinch.locationIn(target.view),
      );
    };
    target.view.whileInWindow(() => () => void this.stop());
  }

  /** Stops any coasting, and returns whether there was some. */
  stop(): boolean {
    const wasCoasting = this.#coasting.isRunning;
    this.#coasting.stop();
    return wasCoasting;
  }

  /** A swipe that this view has no room for is left to an outer scroll view, or to the page. */
  #shouldPan(): boolean {
    const { x, y } = this.pan.translationIn(this.#target.view);
    const isSideways = Math.abs(x) > Math.abs(y);
    const isStraight = Math.max(Math.abs(x), Math.abs(y)) > 2 * Math.min(Math.abs(x), Math.abs(y));
    this.#axis = isStraight ? (isSideways ? 'x' : 'y') : null;
    this.#panned = ORIGIN;
    return (
      (x === 0 && y === 0) || this.#target.canScrollBy(isSideways ? -x : 0, isSideways ? 0 : -y)
    );
  }

  #didPan(): void {
    const { pan } = this;
    const { view } = this.#target;
    const panned = this.#locked(pan.translationIn(view));
    this.#target.scrollBy(this.#panned.x - panned.x, this.#panned.y - panned.y);
    this.#panned = panned;
    const clock = view.window?.app.clock;
    if (pan.state === 'ended' && clock) this.#coast(this.#locked(pan.velocityIn(view)), clock);
  }

  #locked({ x, y }: Point): Point {
    return { x: this.#axis === 'y' ? 0 : x, y: this.#axis === 'x' ? 0 : y };
  }

  #coast(velocity: Point, clock: Clock): void {
    if (distance(velocity, ORIGIN) < SLOWEST || !this.#target.canScrollBy(-velocity.x, -velocity.y))
      return;
    const start = clock.now();
    this.#coasting.start(clock, 'frame', () => {
      const left = Math.exp((start - clock.now()) / DECAY);
      const seconds = (DECAY * (1 - left)) / 1000;
      this.#target.scrollBy(-velocity.x * seconds, -velocity.y * seconds);
      this.#coast({ x: velocity.x * left, y: velocity.y * left }, clock);
    });
  }
}
