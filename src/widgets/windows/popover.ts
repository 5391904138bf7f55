import { aBoolean, aRect, oneOf, shapeOf } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { PralineError } from '../../core/errors.js';
import {
  insetRect,
  intersectRects,
  isEmpty,
  rectContains,
  rectsTouch,
  type Rect,
} from '../../core/geometry.js';
import type { PralineEvent } from '../../input/events.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import { INSTALL_CONTENT, KIND, OWN_FOCUS, NODE } from '../../view/internal-keys.js';
import { aView, type View } from '../../view/tree/view.js';
import type { WindowKind } from '../../view/windows/window-list.js';
import type { Window } from '../../view/windows/window.js';
import { ChildWindow, type ChildWindowOptions } from './child-window.js';
import { fadeIn, DIALOG_RADIUS } from './dialog-body.js';
import { FittedContent } from './fitted-content.js';
import { MAY_USER_CLOSE, OPEN, OUTCOME } from './internal-keys.js';
import { PopoverBody } from './popover-body.js';
import { placePopover, type Edge } from './popover-placement.js';

export type PopoverOptions = ChildWindowOptions &
  LiveOptionsOf<Popover, 'edge' | 'isTransient' | 'takesFocus'>;

export interface PopoverAnchor {
  /** The part of the view to point at, in its own coordinates. All of it by default. */
  readonly rect?: Rect;
}

const anAnchor = shapeOf<PopoverAnchor>({ rect: aRect });

const CANVAS_MARGIN = 6;

/**
 * A window that points at a view, and is as large as its content view asks. It follows the view,
 * and closes when that goes out of sight.
 */
export class Popover<Result = void> extends ChildWindow<Result> {
  /** @internal */ static override readonly name: string = 'Popover';

  /** The side of the view to show on if there is room. `'bottom'` by default. */
  declare edge: Edge;
  /** True, the default, closes it when the user clicks or moves the keyboard elsewhere. */
  declare isTransient: boolean;
  /** False leaves the keyboard where it is until the user clicks in the popover. */
  declare takesFocus: boolean;

  readonly #body: PopoverBody;
  readonly #content = new FittedContent(() => this.#follow());
  #anchor: (PopoverAnchor & { readonly view: View }) | null = null;

  static {
    defineProperties(this, {
      edge: {
        initial: 'bottom',
        check: oneOf('top', 'bottom', 'start', 'end'),
        affects: 'layout',
      },
      isTransient: { initial: true, check: aBoolean },
      takesFocus: { initial: true, check: aBoolean },
    });
  }

  constructor(options: PopoverOptions = {}) {
    const body: PopoverBody = new PopoverBody('floatingBackground', () => ({
      role: 'dialog',
      name: this.title || undefined,
    }));
    super(body);
    this.#body = body;
    this.#content.view.cornerRadius = DIALOG_RADIUS - 1;
    body.addSubview(this.#content.view);
    body.onResize((size) => this.emit('resize', size));
    this[INSTALL_CONTENT](this.contentView);
    // Its edits belong to the history of what it was opened on.
    this.undoManager = null;
    this.configure(options, Popover);
  }

  /** @internal */
  get [KIND](): WindowKind {
    return 'popover';
  }

  /** Without the arrow. */
  get frame(): Rect {
    return this.#body.frame;
  }

  /** The view that the popover points at while it is open. */
  get anchorView(): View | null {
    return this.#anchor?.view ?? null;
  }

  /** @internal */
  override get [OWN_FOCUS](): View {
    return this.#body;
  }

  /**
   * Opens the popover at a view, or moves it there if it is open. Resolves to what `close` is given,
   * or to null if the user dismisses it. The keyboard then goes back to where it was.
   */
  show(view: View, anchor: PopoverAnchor = {}): Promise<Result | null> {
    const owner = aView(view, () => `The view of ${this}.show`).window;
    const checked = { ...anAnchor(anchor, () => `The options of ${this}.show`), view };
    if (!owner || owner.app.stage.windows.lineOf(owner).includes(this)) {
      const message = `Cannot show ${this} at ${view}. Add that view to another window first.`;
      throw new PralineError('not-in-window', message);
    }
    if (this.anchorView?.window !== owner) this.close();
    this.#anchor = checked;
    const { [OUTCOME]: outcome } = this;
    if (outcome) return (this.#follow(), outcome);

    const { app } = owner;
    const attachment = { owner };
    return this[OPEN](app.stage, { attachment, makesKey: this.takesFocus }, () => {
      const { active } = app.stage.windows;
      const borrowsUndo = this.undoManager === null;
      if (borrowsUndo) this.undoManager = view.findUndoManager();
      this.#follow();
      fadeIn(this.#body);
      return [
        this.on('update', () => this.#follow()),
        app.addEventMonitor((event) => this.#watch(event)),
        app.on('keyWindowChange', (key) => {
          const staysBehind = !this.takesFocus && key === active;
          if (key && !staysBehind && this.isTransient && !this.#holds(key))
            void this.requestClose();
        }),
        () => {
          this.#anchor = null;
          if (borrowsUndo) this.undoManager = null;
        },
      ];
    });
  }

  /** @internal */
  protected get [MAY_USER_CLOSE](): boolean {
    return true;
  }

  /** @internal */
  protected [INSTALL_CONTENT](view: View): void {
    this.#content.install(view);
  }

  /** Whether a window is this one, or was opened from it. */
  #holds(window: Window): boolean {
    return this.app.stage.windows.lineOf(window).includes(this);
  }

  /** What shows of the anchor, in window coordinates, or null if nothing does. */
  get #anchorRect(): Rect | null {
    const { view, rect } = this.#anchor ?? {};
    if (!view?.isShowing || view.window !== this.app.stage.windows.attachmentOf(this)?.owner)
      return null;
    const { visibleRect, bounds } = view;
    const isInSight =
      (isEmpty(bounds) || !isEmpty(visibleRect)) && rectsTouch(rect ?? bounds, visibleRect);
    return isInSight ? view.convertRectTo(intersectRects(rect ?? bounds, visibleRect), null) : null;
  }

  #follow(): void {
    const body = this.#body;
    const view = this.anchorView;
    if (!view || !this.isOpen) return;
    const { direction } = view;
    if (body.layout.direction !== direction) body.layout = { direction };
    this.app.stage.takeTheme(body[NODE], view[NODE]);
    const room = insetRect(this.app.window.frame, CANVAS_MARGIN);
    // The border takes a pixel on each side.
    const { width, height } = this.#content.measure(insetRect(room, 1));
    const anchor = this.#anchorRect;
    if (!anchor || view.window?.blockingSheet) return this.close();
    body.place(
      placePopover({ width: width + 2, height: height + 2 }, anchor, this.edge, room, direction),
    );
    this.#content.place(insetRect(body.bounds, 1));
  }

  #watch(event: PralineEvent): void {
    const { windows, input } = this.app.stage;
    if (
      event.type === 'keyDown' &&
      event.command === 'cancel' &&
      this.isTransient &&
      !this.#holds(windows.active)
    ) {
      event.consume();
      void this.requestClose();
    }
    if (event.type !== 'mouseDown' || !this.isTransient) return;
    const hit = input.hitTest(event.location);
    if (hit?.window && this.#holds(hit.window)) return;
    const [view, rect] = [this.anchorView, this.#anchorRect];
    void this.requestClose();
    // A press on the button that opened the popover would only open it again.
    const isOnAnchor =
      view && rect && hit?.isDescendantOf(view) && rectContains(rect, event.location);
    if (this.isOpen || (isOnAnchor && this.takesFocus)) event.consume();
  }
}
