import { insetRect, ZERO_RECT, type Point } from '../../core/geometry.js';
import type { PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import { toolkitText } from '../../view/tree/toolkit-text.js';
import { View, type FocusRing } from '../../view/tree/view.js';

/** One move of a divider, from a press to its release. */
export interface DividerMove {
  /** Counts from where the move began, away from the leading edge. */
  moveBy(distance: number): void;
  end(): void;
  cancel(): void;
}

/** What a view needs of a divider in order to work it. */
export interface DividerHandle {
  readonly isSideBySide: boolean;
  /** Where the divider is, and how far it goes without collapsing or opening a pane. */
  readonly range: { readonly min: number; readonly max: number; readonly now: number };
  /** The name of the pane that it sizes. */
  readonly paneName: string | null;
  /** How far a point in the window is from the leading edge. */
  positionOf(location: Point): number;
  beginMove(): DividerMove;
  /** Moves as far as the limits allow, or opens the collapsed pane that lies behind the move. */
  nudge(distance: number): void;
  /** Returns whether a neighbour can collapse. */
  toggle(): boolean;
}

/** How far on either side of its line a divider can be gripped. */
export const GRIP_MARGIN = 3;

const KEY_STEP = 10;

/** A line that drags a divider. Escape puts it back, and a double click collapses or opens. */
export class DividerGrip extends View {
  handle: DividerHandle | null = null;
  #drag: { move: DividerMove; follow(location: Point): void; stop(): void } | null = null;

  constructor() {
    super({ frame: ZERO_RECT, focusesOnClick: false });
  }

  protected get isDragging(): boolean {
    return this.#drag !== null;
  }

  override cursorAt(): string | null {
    return this.handle && (this.handle.isSideBySide ? 'col-resize' : 'row-resize');
  }

  override keepsDrag(): boolean {
    return true;
  }

  override mouseDown(event: PralineMouseEvent): void {
    const { handle, window } = this;
    if (!handle || !window) return super.mouseDown(event);
    if (event.clickCount === 2 && handle.toggle()) return;
    const start = handle.positionOf(event.location);
    const move = handle.beginMove();
    this.#drag = {
      move,
      follow: (location) => move.moveBy(handle.positionOf(location) - start),
      stop: window.app.addEventMonitor((key) => {
        if (key.type !== 'keyDown' || key.command !== 'cancel') return;
        key.consume();
        this.#finish('cancel');
      }),
    };
    this.invalidateDisplay();
  }

  override mouseDragged(event: PralineMouseEvent): void {
    this.#drag?.follow(event.location);
  }

  override mouseUp(): void {
    this.#finish('end');
  }

  override didMoveToWindow(): void {
    this.#finish('end');
  }

  #finish(how: 'end' | 'cancel'): void {
    const drag = this.#drag;
    this.#drag = null;
    drag?.stop();
    drag?.move[how]();
    this.invalidateDisplay();
  }
}

/** The line between two panes. */
export class SplitDivider extends DividerGrip {
  constructor() {
    super();
    this.acceptsFirstResponder = true;
  }

  override draw(context: DrawingContext): void {
    const resting = this.isHovered ? 'strongBorder' : 'separator';
    context.fillRect(this.bounds, this.isDragging ? 'accent' : resting);
  }

  override mouseEntered(): void {
    this.invalidateDisplay();
  }

  override mouseExited(): void {
    this.invalidateDisplay();
  }

  override focusRing(isKeyboardInUse: boolean): FocusRing | null {
    if (!isKeyboardInUse) return null;
    const { bounds, handle } = this;
    return handle?.isSideBySide ? insetRect(bounds, -1, 0) : insetRect(bounds, 0, -1);
  }

  override semantics(): Semantics | null {
    if (!this.handle) return null;
    const { isSideBySide, range, paneName: name } = this.handle;
    return {
      role: 'separator',
      name: name
        ? toolkitText(this, 'praline.resizePane', { name })
        : toolkitText(this, 'praline.divider'),
      orientation: isSideBySide ? 'vertical' : 'horizontal',
      range: { min: Math.round(range.min), max: Math.round(range.max), now: Math.round(range.now) },
    };
  }

  override keyDown(event: PralineKeyEvent): void {
    const { handle } = this;
    if (!handle || this.isDragging) return super.keyDown(event);
    const right = this.direction === 'rtl' ? -1 : 1;
    const arrows = handle.isSideBySide
      ? { moveRight: right * KEY_STEP, moveLeft: -right * KEY_STEP }
      : { moveDown: KEY_STEP, moveUp: -KEY_STEP };
    const fineArrows = handle.isSideBySide
      ? { selectRight: right, selectLeft: -right }
      : { selectDown: 1, selectUp: -1 };
    const distances: Record<string, number | undefined> = {
      ...arrows,
      ...fineArrows,
      moveToLineStart: -Infinity,
      moveToLineEnd: Infinity,
    };
    const distance = distances[event.command ?? ''];
    if (distance) handle.nudge(distance);
    else if (event.command !== 'insertNewline' || !handle.toggle()) super.keyDown(event);
  }
}
