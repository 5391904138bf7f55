import { PralineError } from '../../core/errors.js';
import { NOTIFY } from '../../core/internal-keys.js';
import { NODE } from '../internal-keys.js';
import type { ErrorSink } from '../tree/node-host.js';
import type { TreeNode } from '../tree/tree-node.js';
import { keyViewLoop, type TabStop } from './key-view-loop.js';

export type FocusCause = 'tab' | 'click' | 'program';

interface Focusable<View extends TabStop<View>> extends TabStop<View> {
  readonly [NODE]: TreeNode<View>;
  readonly isShowing: boolean;
  readonly focusesOnClick: boolean;
  shouldBecomeFirstResponder(): boolean;
  shouldResignFirstResponder(): boolean;
  didBecomeFirstResponder(cause: FocusCause): void;
  didResignFirstResponder(): void;
  scrollToVisible(): void;
  [NOTIFY](name: 'focus' | 'blur', payload: undefined): void;
}

/** What the focus needs of its window. */
export interface FocusScope<View> extends Pick<ErrorSink, 'guard'> {
  readonly window: { readonly contentView: View };
  /** Whether Tab goes round, in place of leaving for the page. */
  isRing(): boolean;
  /** The views that hold all those which Tab visits. */
  tops(): readonly View[];
  /** A view has been given the focus on purpose, so its window should become key. */
  didMove(): void;
  didChange(firstResponder: View | null): void;
}

/** Which view of one window has the focus, and the order in which Tab visits the others. */
export class WindowFocus<View extends Focusable<View>> {
  readonly #scope: FocusScope<View>;
  #firstResponder: View | null = null;
  /** Where Tab goes on from after the first responder has been disabled or let go. */
  #lastStop: WeakRef<View> | null = null;
  #lastWorkedIn: WeakRef<View> | null = null;
  #isAsking = false;

  constructor(scope: FocusScope<View>) {
    this.#scope = scope;
  }

  get firstResponder(): View | null {
    return this.#firstResponder;
  }

  /** Where keys start. */
  get chainStart(): View {
    return this.#firstResponder ?? this.#scope.window.contentView;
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
    if (view && view.window !== this.#scope.window) {
      const remedy = view.window ? 'Ask its own window' : 'Add it first';
      const message = `${view} cannot become first responder outside the window. ${remedy}.`;
      throw new PralineError('not-in-window', message);
    }
    const hasMoved = this.#offer(view, cause);
    if (hasMoved && view) this.#scope.didMove();
    return hasMoved;
  }

  /** Chooses the first responder of a window that has just opened, and leaves the key window be. */
  start(preferred: View | null, cause: FocusCause = 'tab'): void {
    if (this.#firstResponder) return;
    const hasTaken = (view: View | null): boolean =>
      view !== null && this.#holds(view) && this.#offer(view, cause);
    if (hasTaken(preferred)) return;
    const { contentView } = this.#scope.window;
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

    const isRing = this.#scope.isRing();
    const after = current ? stops.indexOf(current) + 1 : 0;
    const next = [...stops.slice(after), ...(isRing ? stops.slice(0, after) : [])].find(
      (view) =>
        view.isTabStop && this.#scope.guard(() => view.shouldBecomeFirstResponder()) !== false,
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

  #holds(view: View): boolean {
    return view.window === this.#scope.window && view.isShowing;
  }

  #stops(current: View | null): View[] {
    return keyViewLoop(
      this.#scope.tops().map((view) => view[NODE]),
      current,
    );
  }

  #offer(view: View | null, cause: FocusCause): boolean {
    if (view === this.#firstResponder) return true;
    if (this.#isAsking || (view && !view.isShowing)) return false;
    const scope = this.#scope;
    this.#isAsking = true;
    const isAllowed =
      scope.guard(() => view?.shouldBecomeFirstResponder()) !== false &&
      scope.guard(() => this.#firstResponder?.shouldResignFirstResponder()) !== false;
    this.#isAsking = false;
    if (isAllowed) this.#change(view, cause);
    return this.#firstResponder === view;
  }

  #change(view: View | null, cause: FocusCause): void {
    const scope = this.#scope;
    const previous = this.#firstResponder;
    if (previous) {
      this.#firstResponder = null;
      previous.invalidateDisplay();
      scope.guard(() => previous.didResignFirstResponder());
      scope.guard(() => previous[NOTIFY]('blur', undefined));
    }
    // A handler above may have given the keyboard to another view, or removed this one.
    if (view && !this.#firstResponder && this.#holds(view)) {
      this.#firstResponder = view;
      this.#lastStop = new WeakRef(view);
      if (view.focusesOnClick) this.#lastWorkedIn = this.#lastStop;
      view.invalidateDisplay();
      scope.guard(() => view.didBecomeFirstResponder(cause));
      if (this.#firstResponder === view) view[NOTIFY]('focus', undefined);
    }
    scope.didChange(this.#firstResponder);
  }
}
