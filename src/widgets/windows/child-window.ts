import { aFunction, anObject, aString, orNull, type Check } from '../../core/checks.js';
import { defineProperties, type Invalidation } from '../../core/configurable.js';
import { PralineError } from '../../core/errors.js';
import type { ActionHandler, ActionName } from '../../input/actions.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import { DISMISS, FOCUS, KIND, ROOT_VIEW, STAGE } from '../../view/internal-keys.js';
import { someThemeOverrides, type ThemeOverrides } from '../../view/theme/theme-overrides.js';
import type { View } from '../../view/tree/view.js';
import type { Attachment } from '../../view/windows/window-list.js';
import { Window, type WindowHost, type WindowNotifications } from '../../view/windows/window.js';
import { FIRST_FOCUS, MAY_USER_CLOSE, OPEN, OUTCOME } from './internal-keys.js';

export interface WindowDelegate {
  /** Asked when the user tries to close the window. False, now or later, keeps it open. */
  shouldClose?(window: ChildWindow<unknown>): boolean | Promise<boolean>;
}

export interface ChildWindowNotifications extends WindowNotifications {
  open: undefined;
  close: undefined;
}

export type ChildWindowOptions = LiveOptionsOf<
  ChildWindow,
  | 'title'
  | 'contentView'
  | 'contentViewController'
  | 'initialFirstResponder'
  | 'delegate'
  | 'themeOverrides'
  | 'actions'
  | 'undoManager'
>;

const aDelegate: Check<WindowDelegate> = (value, what) => {
  const delegate: WindowDelegate = anObject(value, what);
  if (delegate.shouldClose !== undefined)
    aFunction(delegate.shouldClose, () => `${what()}.shouldClose`);
  return delegate;
};

/** One showing, from opening to closing. */
interface Showing<Result> {
  readonly outcome: Promise<Result | null>;
  resolve(result: Result | null): void;
  readonly cleanUps: (() => void)[];
  /** The answer that the delegate has yet to give. */
  question: Promise<boolean> | null;
  isClosing: boolean;
}

/** What framed windows, sheets and popovers share: each opens and closes, any number of times. */
export abstract class ChildWindow<Result = void> extends Window {
  /** @internal */ static override readonly name: string = 'ChildWindow';

  declare readonly notifications: ChildWindowNotifications;

  /** Names the window for assistive technology, and shows in a title bar if it has one. */
  declare title: string;
  declare delegate: WindowDelegate | null;

  /** For the whole window, with its frame and its sheets. */
  declare themeOverrides: ThemeOverrides | null;

  #showing: Showing<Result> | null = null;

  static {
    defineProperties(this, {
      title: { initial: '', check: aString, affects: 'display' },
      themeOverrides: {
        initial: null,
        check: orNull(someThemeOverrides),
        didChange: (window) => (window[ROOT_VIEW].themeOverrides = window.themeOverrides),
      },
      delegate: { initial: null, check: orNull(aDelegate) },
    });
  }

  override toString(): string {
    return this.title ? `${super.toString()} "${this.title}"` : super.toString();
  }

  /** Closes the window without asking the delegate. What `show` returned resolves to `result`. */
  close(result: Result | null = null): void {
    const showing = this.#showing;
    if (!showing || showing.isClosing) return;
    showing.isClosing = true;
    for (const cleanUp of showing.cleanUps) cleanUp();
    try {
      this.app.stage.windows.close(this);
    } finally {
      this.#showing = null;
      showing.resolve(result);
    }
    this.didChange('isOpen');
    this.emit('close', undefined);
  }

  /** Closes the window as the user would, unless the delegate refuses. Resolves to whether it is closed. */
  async requestClose(): Promise<boolean> {
    const showing = this.#showing;
    if (!showing) return true;
    const settle = (mayClose: boolean): boolean => {
      showing.question = null;
      if (mayClose !== false && this.#showing === showing) this.close();
      return this.#showing !== showing;
    };
    const fail = (error: unknown): boolean => (this.reportError(error), settle(false));
    if (showing.question) return showing.question;
    try {
      const answer = this.delegate?.shouldClose?.(this) ?? true;
      if (typeof answer !== 'object') return settle(answer);
      return (showing.question = Promise.resolve(answer).then(settle, fail));
    } catch (error) {
      return fail(error);
    }
  }

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const own = super.handlerForAction(name);
    if (own || !(name === 'closeWindow' || (name === 'cancel' && this[KIND] !== 'document')))
      return own;
    return { perform: () => this.requestClose(), isEnabled: () => this[MAY_USER_CLOSE] };
  }

  /** @internal */
  override [DISMISS](): void {
    this.close();
  }

  /** @internal */
  protected abstract get [MAY_USER_CLOSE](): boolean;

  /** @internal The promise of the present showing. */
  protected get [OUTCOME](): Promise<Result | null> | null {
    return this.#showing?.outcome ?? null;
  }

  /**
   * @internal `setUp` runs once the views are in the app, and returns what to undo on closing.
   */
  protected [OPEN](
    stage: WindowHost,
    { attachment, makesKey }: { attachment?: Attachment<View, Window>; makesKey: boolean },
    setUp: () => (() => void)[],
  ): Promise<Result | null> {
    stage.requireRunning(`show ${this}`);
    if (this.#showing) {
      const message = `${this} is open already. Close it first, or show another.`;
      throw new PralineError('invalid-value', message);
    }
    let resolve!: Showing<Result>['resolve'];
    const outcome = new Promise<Result | null>((settle) => (resolve = settle));
    const showing: Showing<Result> = {
      outcome,
      resolve,
      cleanUps: [],
      question: null,
      isClosing: false,
    };
    this.#showing = showing;
    this[STAGE] = stage;
    try {
      stage.windows.open(this, attachment);
    } catch (error) {
      this.#showing = null;
      throw error;
    }
    // Users' hooks run at every step, and any of them may close the window again.
    const steps = [
      () => {
        const cleanUps = setUp();
        if (showing.isClosing) for (const cleanUp of cleanUps) cleanUp();
        else showing.cleanUps.push(...cleanUps);
      },
      () => stage.layoutIfNeeded(),
      () => this[FOCUS].start(this[FIRST_FOCUS]),
      () => makesKey && this.makeKey(),
      () => (this.didChange('isOpen'), this.emit('open', undefined)),
    ];
    for (const step of steps) if (!showing.isClosing && !stage.isDestroyed) step();
    return outcome;
  }

  /** @internal */
  protected get [FIRST_FOCUS](): View | null {
    return this.initialFirstResponder;
  }

  protected override propertyDidChange(_name: string, affects: Invalidation | undefined): void {
    if (affects) this[ROOT_VIEW].invalidateSemantics();
  }
}
