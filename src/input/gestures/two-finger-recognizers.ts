import { distance, type Point } from '../../core/geometry.js';
import type { PralineMouseEvent, PralineWheelEvent } from '../events.js';
import { NOTE, RECEIVE_WHEEL } from '../internal-keys.js';
import { GestureRecognizer, type GestureOptions } from './gesture-recognizer.js';

export type MagnifyRecognizerOptions = GestureOptions<MagnifyRecognizer>;
export type RotateRecognizerOptions = GestureOptions<RotateRecognizer>;

/** How far fingers must spread (as a share) or turn (in degrees) before the gesture begins. */
const LEAST_SPREAD = 0.04;
const LEAST_TURN = 4;

/** Milliseconds of quiet that end a pinch on a trackpad. */
const WHEEL_GAP = 180;

/** A mouse wheel's notch is far larger than a trackpad's step, and would zoom too fast. */
const LARGEST_WHEEL_STEP = 25;

/** Follows the line between the first two fingers. */
export abstract class TwoFingerRecognizer extends GestureRecognizer {
  /** One finger has moved from `before` to `after`, while the other stayed at `anchor`. */
  protected abstract fingerMoved(anchor: Point, before: Point, after: Point): void;

  protected override pointerDown(): void {}

  protected override pointerMoved(event: PralineMouseEvent, previous: Point): void {
    const pair = [...this.pointers].slice(0, 2);
    const others = pair.filter(([id]) => id !== event.pointerId);
    if (pair.length === 2 && others.length === 1)
      this.fingerMoved(others[0][1], previous, event.location);
  }

  protected override pointerUp(): void {
    if (this.pointers.size < (this.isActive ? 2 : 1)) this.finish();
  }
}

/** A pinch, on a touch screen or a trackpad, or Control with the wheel. */
export class MagnifyRecognizer extends TwoFingerRecognizer {
  /** @internal */ static override readonly name: string = 'MagnifyRecognizer';

  #magnification = 1;

  constructor(options: MagnifyRecognizerOptions = {}) {
    super();
    this.configure(options, MagnifyRecognizer);
  }

  /** The factor since the gesture started. */
  get magnification(): number {
    return this.#magnification;
  }

  /** @internal Browsers report a trackpad's pinch as wheel events, 100 px to a factor of e. */
  [RECEIVE_WHEEL](event: PralineWheelEvent): void {
    const step = Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY), LARGEST_WHEEL_STEP);
    this[NOTE](event, event.location);
    this.#magnification *= Math.exp(-step / 100);
    this.setTimer(WHEEL_GAP, () => this.finish());
    this.advance();
  }

  protected override reset(): void {
    this.#magnification = 1;
  }

  protected override fingerMoved(anchor: Point, before: Point, after: Point): void {
    this.#magnification *=
      Math.max(1, distance(anchor, after)) / Math.max(1, distance(anchor, before));
    if (this.isActive || Math.abs(Math.log(this.#magnification)) > LEAST_SPREAD) this.advance();
  }
}

/** Two fingers turning on a touch screen. */
export class RotateRecognizer extends TwoFingerRecognizer {
  /** @internal */ static override readonly name: string = 'RotateRecognizer';

  #rotation = 0;

  constructor(options: RotateRecognizerOptions = {}) {
    super();
    this.configure(options, RotateRecognizer);
  }

  /** Degrees clockwise on screen since the gesture started. It can pass a full turn. */
  get rotation(): number {
    return this.#rotation;
  }

  protected override reset(): void {
    this.#rotation = 0;
  }

  protected override fingerMoved(anchor: Point, before: Point, after: Point): void {
    const [from, to] = [before, after].map(({ x, y }) => Math.atan2(y - anchor.y, x - anchor.x));
    this.#rotation += (Math.atan2(Math.sin(to - from), Math.cos(to - from)) * 180) / Math.PI;
    if (this.isActive || Math.abs(this.#rotation) > LEAST_TURN) this.advance();
  }
}
