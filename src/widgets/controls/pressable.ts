import { rectContains } from '../../core/geometry.js';
import type { PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import type { PressState } from './button-look.js';
import { Control } from './control.js';
import { PRESS_STATE } from './internal-keys.js';

/** A control that acts when a press is released inside it, and on Space. */
export abstract class Pressable extends Control {
  #isPressed = false;

  constructor() {
    // A click must leave the keyboard where it is, or Bold could not act on the text being edited.
    super({ focusesOnClick: false });
  }

  /** Does what a click does, unless the control is unavailable. */
  abstract performClick(): void;

  override mouseDown(_event: PralineMouseEvent): void {
    this.#setPressed(this.isAvailable);
  }

  override mouseDragged(event: PralineMouseEvent): void {
    this.#setPressed(this.isAvailable && rectContains(this.bounds, event.locationIn(this)));
    // A finger that slides off a button is scrolling the page.
    if (event.pointerType === 'touch') super.mouseDragged(event);
  }

  override mouseUp(event: PralineMouseEvent): void {
    const wasPressed = this.#isPressed;
    this.#setPressed(false);
    if (wasPressed && !event.isCancelled && this.isShowing) this.performClick();
  }

  override keyDown(event: PralineKeyEvent): void {
    const isReturn = event.command === 'insertNewline' && this.takesReturn;
    if (!isReturn && !(event.key === ' ' && event.isText)) super.keyDown(event);
    else if (!event.isRepeat) this.performClick();
  }

  /** False leaves Return to the default button. */
  protected get takesReturn(): boolean {
    return true;
  }

  /** @internal */
  protected get [PRESS_STATE](): PressState {
    const { isAvailable, isHovered } = this;
    return { isAvailable, isHovered, isPressed: this.#isPressed };
  }

  #setPressed(isPressed: boolean): void {
    if (isPressed === this.#isPressed) return;
    this.#isPressed = isPressed;
    this.invalidateDisplay();
  }
}
