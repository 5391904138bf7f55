import { distance, ORIGIN, type Point } from '../../core/geometry.js';
import { slopOf } from '../click-counter.js';
import type { CoordinateSpace, PralineMouseEvent } from '../events.js';
import { GestureRecognizer, type GestureOptions } from './gesture-recognizer.js';

export type PanRecognizerOptions = GestureOptions<PanRecognizer>;

/** Velocity is taken over this many milliseconds, so a pointer that rests has none. */
const VELOCITY_SPAN = 100;

/** A drag, with one pointer or several. */
export class PanRecognizer extends GestureRecognizer {
  /** @internal */ static override readonly name: string = 'PanRecognizer';

  #translation = ORIGIN;
  #samples: { readonly time: number; readonly translation: Point }[] = [];

  constructor(options: PanRecognizerOptions = {}) {
    super();
    this.configure(options, PanRecognizer);
  }

  /** How far the pointer has come since the press, in a view's coordinates or the window's. */
  translationIn(view: CoordinateSpace | null): Point {
    return vectorIn(view, this.#translation);
  }

  /** In units a second. */
  velocityIn(view: CoordinateSpace | null): Point {
    const [first, last] = [this.#samples.at(0), this.#samples.at(-1)];
    if (!first || !last || last.time === first.time) return ORIGIN;
    const rate = (axis: 'x' | 'y'): number =>
      ((last.translation[axis] - first.translation[axis]) * 1000) / (last.time - first.time);
    return vectorIn(view, { x: rate('x'), y: rate('y') });
  }

  protected override reset(): void {
    this.#translation = ORIGIN;
    this.#samples = [];
  }

  protected override pointerDown(event: PralineMouseEvent): void {
    this.#sample(event);
  }

  protected override pointerMoved(event: PralineMouseEvent, previous: Point): void {
    // Adding up shares of moves, not following the middle, avoids a jump as fingers come and go.
    const { size } = this.pointers;
    this.#translation = {
      x: this.#translation.x + (event.location.x - previous.x) / size,
      y: this.#translation.y + (event.location.y - previous.y) / size,
    };
    this.#sample(event);
    if (this.isActive || distance(this.#translation, ORIGIN) > slopOf(event.pointerType))
      this.advance();
  }

  protected override pointerUp(event: PralineMouseEvent): void {
    this.#sample(event);
    if (this.pointers.size === 0) this.finish();
  }

  #sample({ timestamp }: PralineMouseEvent): void {
    this.#samples = this.#samples.filter(({ time }) => timestamp - time <= VELOCITY_SPAN);
    this.#samples.push({ time: timestamp, translation: this.#translation });
  }
}

function vectorIn(view: CoordinateSpace | null, vector: Point): Point {
  if (!view) return vector;
  const [from, to] = [ORIGIN, vector].map((point) => view.convertPointFrom(point, null));
  return { x: to.x - from.x, y: to.y - from.y };
}
