import { PralineError } from '../core/errors.js';
import type { FocusCause } from './focus.js';
import { keyViewLoop } from './key-view-loop.js';
import type { Stage } from './stage.js';
import { NODE } from './view-node.js';
import type { View } from './view.js';
import type { Window } from './window.js';

/** Which view of one window has the keyboard, and the order in which Tab visits the others. */
export class WindowFocus {
  readonly #window: Window;
  #firstResponder: View | null = null;
  /** Where Tab goes on from after the first responder has been disabled or let go. */
  #lastStop: WeakRef<View> | null = null;
  #lastWorkedIn: WeakRef<View> | null = null;
  #isAsking = false;

  constructor(window: Window) {
    this.#window = window;
  }

  get firstResponder(): View | null {
    return this.#firstResponder;
  }

  /** Where keys start. */
  get chainStart(): View {
    return this.#firstResponder ?? this.#window.contentView;
  }

  /**
   * Where actions start. While Tab has the keyboard on a button, this is the view that had it before.
   * A click would have left it there, and a named action must find the same handler either way.
   */
  get actionOrigin(): View {
    const view =
      this.#firstResponder?.focusesOnClick === false ? this.#lastWorkedIn?.deref() : undefined;
    return view && this.#holds(view) ? view : this.chainStart;
  }

  /** Makes the window key as well. Returns whether the view is first responder afterwards. */
  moveTo(view: View | null, cause: FocusCause = 'program'): boolean {
    const window = this.#window;
    if (view && view.window !== window) {
      const remedy = view.window ? 'Ask its own window' : 'Add it first';
      const message = `${view} cannot become first responder outside the window. ${remedy}.`;
      throw new PralineError('not-in-window', message);
    }
    const hasMoved = this.#offer(view, cause);
    if (hasMoved && view && window.isOpen) {
      if (!window.blockingSheet) window.stage?.windows.activate(window);
      window.stage?.semantics.requestFocus();
    }
    return hasMoved;
  }

  /** Chooses the first responder of a window that has just opened, and leaves the key window be. */
  start(preferred: View | null, cause: FocusCause = 'tab'): void {
    if (this.#firstResponder) return;
    const hasTaken = (view: View | null): boolean =>
      view !== null && this.#holds(view) && this.#offer(view, cause);
    if (hasTaken(preferred)) return;
    const { contentView } = this.#window;
    this.#stops(null).some((view) => view.isDescendantOf(contentView) && hasTaken(view));
  }

  /** Takes the keyboard from the first responder without asking it. */
  drop(): void {
    if (this.#firstResponder) this.#change(null, 'program');
  }

  /** Takes the keyboard from a view that has been hidden or removed. */
  dropIfGone(): void {
    if (this.#firstResponder && !this.#holds(this.#firstResponder)) this.drop();
  }

  /**
   * Moves along the key-view loop, from the first responder or from an end. Returns false when
   * there is no further view, and the page should have the focus. Only the root window has ends.
   */
  advance(step: 1 | -1, fromEnd = false): boolean {
    const current = fromEnd ? null : (this.#firstResponder ?? this.#lastStop?.deref() ?? null);
    const stops = this.#stops(current);
    if (step < 0) stops.reverse();

    const isRing = this.#window.kind !== 'root';
    const after = current ? stops.indexOf(current) + 1 : 0;
    const next = [...stops.slice(after), ...(isRing ? stops.slice(0, after) : [])].find(
      (view) =>
        view.isTabStop && this.#stage.guard(() => view.shouldBecomeFirstResponder()) !== false,
    );
    if (!next) {
      if (isRing) return true;
      const hasLeft = this.moveTo(null);
      if (hasLeft) this.#lastStop = null;
      return !hasLeft;
    }
    if (this.moveTo(next, 'tab')) next.scrollToVisible();
    return true;
  }

  /** Only a window that has been open has views to deal with. */
  get #stage(): Stage {
    return this.#window.app.stage;
  }

  #holds(view: View): boolean {
    return view.window === this.#window && view.isShowing;
  }

  #stops(current: View | null): View[] {
    const window = this.#window;
    const overlays = window.kind === 'root' ? [] : this.#stage.windows.overlaysOf(window);
    return keyViewLoop(
      [window.rootView, ...overlays].map((view) => view[NODE]),
      current,
    );
  }

  #offer(view: View | null, cause: FocusCause): boolean {
    if (view === this.#firstResponder) return true;
    if (this.#isAsking || (view && !view.isShowing)) return false;
    const stage = this.#stage;
    this.#isAsking = true;
    const isAllowed =
      stage.guard(() => view?.shouldBecomeFirstResponder()) !== false &&
      stage.guard(() => this.#firstResponder?.shouldResignFirstResponder()) !== false;
    this.#isAsking = false;
    if (isAllowed) this.#change(view, cause);
    return this.#firstResponder === view;
  }

  #change(view: View | null, cause: FocusCause): void {
    const stage = this.#stage;
    const previous = this.#firstResponder;
    if (previous) {
      this.#firstResponder = null;
      previous.invalidateDisplay();
      stage.guard(() => previous.didResignFirstResponder());
      stage.guard(() => previous.notify('blur', undefined));
    }
    // A handler above may have given the keyboard to another view, or removed this one.
    if (view && !this.#firstResponder && this.#holds(view)) {
      this.#firstResponder = view;
      this.#lastStop = new WeakRef(view);
      if (view.focusesOnClick) this.#lastWorkedIn = this.#lastStop;
      view.invalidateDisplay();
      stage.guard(() => view.didBecomeFirstResponder(cause));
      if (this.#firstResponder === view) view.notify('focus', undefined);
    }
    stage.semantics.focusDidChange();
    this.#window.notify('firstResponderChange', this.#firstResponder);
  }
}
