import { distance, ORIGIN, type Point } from '../../core/geometry.js';
import { slopOf } from '../click-counter.js';
import type { PralineMouseEvent } from '../events.js';
import { GestureRecognizer } from './gesture-recognizer.js';

/** Milliseconds that a finger must hold still to pick something up, and not scroll. */
const TOUCH_HOLD = 400;

/** The start of drag and drop: a mouse that moves, or a finger that holds. */
export class DragRecognizer extends GestureRecognizer {
  /** Where the press was, in the window. */
  pressLocation: Point = ORIGIN;

  protected override pointerDown({ location, pointerType }: PralineMouseEvent): void {
    if (this.pointers.size > 1) return this.cancel();
    this.pressLocation = location;
    if (pointerType === 'touch') this.setTimer(TOUCH_HOLD, () => this.advance());
  }

  protected override pointerMoved({ location, pointerType }: PralineMouseEvent): void {
    if (!this.isActive && distance(location, this.pressLocation) <= slopOf(pointerType)) return;
    if (this.isActive || pointerType !== 'touch') this.advance();
    else this.fail();
  }

  protected override pointerUp(): void {
    this.finish();
  }
}
