import { PralineError } from '../core/errors.js';
import type { Rect } from '../core/geometry.js';
import { keyViewLoop } from './key-view-loop.js';
import type { Stage } from './stage.js';
import type { Color } from './theme.js';
import { NODE, type ViewNode } from './view-node.js';
import type { View } from './view.js';

/** The outer edge of a focus ring, in its view's coordinates. */
export interface FocusRing extends Rect {
  readonly radius?: number;
  readonly color?: Color;
}

export type FocusCause = 'tab' | 'click' | 'program';

/** Which view has the keyboard, and the order in which Tab visits the others. */
export class Focus {
  readonly #stage: Stage;
  #firstResponder: View | null = null;
  #borrowers: View[] = [];
  /** Where Tab goes on from after the first responder has been disabled or let go. */
  #lastStop: WeakRef<View> | null = null;
  #lastWorkedIn: WeakRef<View> | null = null;
  #isKey = false;
  #isVisible = false;
  #isAsking = false;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  get firstResponder(): View | null {
    return this.#firstResponder;
  }

  /** The view that assistive technology should be on. */
  get semanticFocus(): ViewNode | null {
    return (this.#borrowers.at(-1) ?? this.#firstResponder)?.[NODE] ?? null;
  }

  get isLent(): boolean {
    return this.#borrowers.length > 0;
  }

  /**
   * While Tab has the keyboard on a button, this is the view that had it before. A click would have
   * left it there, and a named action must find the same handler either way.
   */
  get actionOrigin(): View | null {
    const view =
      this.#firstResponder?.focusesOnClick === false ? this.#lastWorkedIn?.deref() : undefined;
    return view?.isShowing ? view : null;
  }

  /** Puts assistive technology on a view until it leaves the window. The first responder stays. */
  lendTo(view: View): void {
    this.#borrowers.push(view);
    this.#stage.semantics.requestFocus();
  }

  /** Whether the page's focus is in this app. */
  get isKey(): boolean {
    return this.#isKey;
  }

  set isKey(isKey: boolean) {
    if (isKey === this.#isKey) return;
    this.#isKey = isKey;
    this.#firstResponder?.invalidateDisplay();
    this.#stage.requestFrame();
    this.#stage.window.notify('keyChange', isKey);
  }

  /** Whether the keyboard was used more lately than the pointer, so that focus rings show. */
  get isVisible(): boolean {
    return this.#isVisible;
  }

  set isVisible(isVisible: boolean) {
    if (isVisible === this.#isVisible) return;
    this.#isVisible = isVisible;
    this.#firstResponder?.invalidateDisplay();
  }

  /** Returns whether the view is first responder afterwards. */
  moveTo(view: View | null, cause: FocusCause = 'program'): boolean {
    const stage = this.#stage;
    if (view && view[NODE].stage !== stage) {
      const message = `${view} cannot become first responder outside the window. Add it first.`;
      throw new PralineError('not-in-window', message);
    }
    if (view !== this.#firstResponder) {
      if (this.#isAsking || (view && !view[NODE].isShowing)) return false;
      this.#isAsking = true;
      const isAllowed =
        stage.guard(() => view?.shouldBecomeFirstResponder()) !== false &&
        stage.guard(() => this.#firstResponder?.shouldResignFirstResponder()) !== false;
      this.#isAsking = false;
      if (isAllowed) this.#change(view, cause);
    }
    const hasMoved = this.#firstResponder === view;
    if (hasMoved && view) stage.semantics.requestFocus();
    return hasMoved;
  }

  /** Takes the keyboard from a view that has been hidden or removed. */
  dropIfGone(): void {
    if (this.#borrowers.some((view) => !view.isShowing)) {
      this.#borrowers = this.#borrowers.filter((view) => view.isShowing);
      this.#stage.semantics.focusDidChange();
    }
    const node = this.#firstResponder?.[NODE];
    if (node && !(node.stage === this.#stage && node.isShowing)) this.#change(null, 'program');
  }

  /**
   * Moves along the key-view loop, from the first responder or from an end. Returns false when
   * there is no further view, and the page should have the focus.
   */
  advance(step: 1 | -1, fromEnd = false): boolean {
    const current = fromEnd ? null : (this.#firstResponder ?? this.#lastStop?.deref() ?? null);
    const stops = keyViewLoop(this.#stage.root, current);
    if (step < 0) stops.reverse();

    const next = stops
      .slice(current ? stops.indexOf(current) + 1 : 0)
      .find((view) => this.#stage.guard(() => view.shouldBecomeFirstResponder()) !== false);
    if (!next) {
      const hasLeft = this.moveTo(null);
      if (hasLeft) this.#lastStop = null;
      return !hasLeft;
    }
    if (this.moveTo(next, 'tab')) next.scrollToVisible();
    return true;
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
    if (view && !this.#firstResponder && view[NODE].isShowing) {
      this.#firstResponder = view;
      this.#lastStop = new WeakRef(view);
      if (view.focusesOnClick) this.#lastWorkedIn = this.#lastStop;
      view.invalidateDisplay();
      stage.guard(() => view.didBecomeFirstResponder(cause));
      if (this.#firstResponder === view) view.notify('focus', undefined);
    }
    stage.semantics.focusDidChange();
    stage.window.notify('firstResponderChange', this.#firstResponder);
  }
}
