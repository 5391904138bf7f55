import { insetRect, ZERO_RECT, type Point, type Rect } from '../../core/geometry.js';
import type { PralineKeyEvent } from '../../input/events.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import { announceText, toolkitText } from '../../view/tree/toolkit-text.js';
import { View, type FocusRing } from '../../view/tree/view.js';

/** What the keys do to a window. */
export interface Grippable {
  frame(): Rect;
  moveBy(by: Point): void;
  resizeBy(by: Point): void;
  goBackTo(frame: Rect): void;
}

const STEP = 16;

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -STEP, y: 0 },
  ArrowRight: { x: STEP, y: 0 },
  ArrowUp: { x: 0, y: -STEP },
  ArrowDown: { x: 0, y: STEP },
};

/** While this has the keyboard, arrow keys move its window, and with Shift resize it. */
export class WindowGrip extends View {
  readonly #target: Grippable;
  #start: Rect = ZERO_RECT;
  #previous: WeakRef<View> | null = null;

  constructor(target: Grippable) {
    super({
      frame: ZERO_RECT,
      ignoresMouse: true,
      acceptsFirstResponder: true,
      focusesOnClick: false,
    });
    this.#target = target;
  }

  /** Takes the keyboard until Return or Escape gives it back. */
  take(): void {
    const previous = this.window?.firstResponder;
    if (previous === this) return;
    if (this.window?.makeFirstResponder(this) && previous) this.#previous = new WeakRef(previous);
  }

  override didBecomeFirstResponder(): void {
    this.#start = this.#target.frame();
    this.#previous = null;
  }

  override focusRing(): FocusRing {
    return { ...insetRect(this.bounds, 1), radius: this.cornerRadius - 1 };
  }

  override semantics(): Semantics {
    return {
      role: 'button',
      name: toolkitText(this, 'praline.moveOrResize'),
      description: toolkitText(this, 'praline.moveOrResizeHint'),
      press: () => this.take(),
    };
  }

  override keyDown(event: PralineKeyEvent): void {
    const by = event.ctrlKey || event.metaKey || event.altKey ? undefined : ARROWS[event.key];
    if (by) {
      if (event.shiftKey) this.#target.resizeBy(by);
      else this.#target.moveBy(by);
      const [x, y, width, height] = (['x', 'y', 'width', 'height'] as const).map((key) =>
        Math.round(this.#target.frame()[key]),
      );
      return announceText(this, 'praline.windowFrame', { x, y, width, height });
    }
    if (event.command === 'cancel') this.#target.goBackTo(this.#start);
    else if (event.command !== 'insertNewline') return super.keyDown(event);
    const previous = this.#previous?.deref();
    this.window?.makeFirstResponder(
      previous?.window === this.window && previous.isShowing ? previous : null,
    );
  }
}
