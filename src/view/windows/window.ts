// Windows and focus. Every window is a subtree of the root window's view. `WindowList` stacks them
// and knows which is active and which a sheet blocks. Each window's `WindowFocus` has its first
// responder and its Tab order, and the app's `Focus` says which of those has the page's focus.
// `window-routes.ts` chooses the windows that hear of an action.
import { aFunction, checkThat, orNull, shapeOf } from '../../core/checks.js';
import { defineProperties, isLive } from '../../core/configurable.js';
import { PralineError } from '../../core/errors.js';
import type { Rect, Size } from '../../core/geometry.js';
import { SET_OPTION } from '../../core/internal-keys.js';
import type { ActionHandler, ActionName } from '../../input/actions.js';
import type { PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import type { KeyEquivalent } from '../../input/key-router.js';
import { Responder } from '../../input/responder.js';
import type { BindingArguments, BindingSource } from '../../model/binding-types.js';
import { UndoManager } from '../../model/undo-manager.js';
import type { App } from '../app/app.js';
import {
  CAN_BE_MAIN,
  DISMISS,
  FOCUS,
  INSTALL_CONTENT,
  KEY_EQUIVALENTS,
  KIND,
  OWN_FOCUS,
  PRESENT,
  ROOT_VIEW,
  SET_CONTROLLER,
  STAGE,
} from '../internal-keys.js';
import { NODE } from '../internal-keys.js';
import type { NodeHost } from '../tree/node-host.js';
import type { TreeNode } from '../tree/tree-node.js';
import { ViewBindings } from '../tree/view-bindings.js';
import { ViewController } from '../tree/view-controller.js';
import { aView, View } from '../tree/view.js';
import { spokenStep } from './undo-steps.js';
import type { WindowController } from './window-controller.js';
import { WindowFocus } from './window-focus.js';
import type { WindowKind, WindowList } from './window-list.js';

export interface WindowNotifications {
  resize: Size;
  /** The window has gained the keyboard (true) or lost it, to another window or to the page. */
  keyChange: boolean;
  mainChange: boolean;
  firstResponderChange: View | null;
  /** A key that no view took. Call `event.consume()` to take it. */
  keyDown: PralineKeyEvent;
  /** Sent after presses and keys, and before each frame. Controls validate themselves on it. */
  update: undefined;
}

export interface OverlayOptions {
  /** A view inside the overlay that assistive technology moves to, while the first responder stays. */
  readonly focus?: View;
  /** The view whose theme the overlay takes. */
  readonly source?: View;
}

const someOverlayOptions = shapeOf<OverlayOptions>({ focus: aView, source: aView });

/** @internal */
export type AppWindowList = WindowList<View, Window>;

/** @internal All that a window knows of its app's machinery. */
export interface WindowHost extends NodeHost<TreeNode<View>> {
  readonly app: App;
  readonly isDestroyed: boolean;
  readonly semantics: { invalidate(): void; requestFocus(): void; focusDidChange(): void };
  readonly focus: {
    readonly keyWindow: Window | null;
    announce(): void;
    dropIfGone(): void;
    lendTo(view: View): void;
  };
  /** The root window. */
  readonly window: Window;
  readonly windows: AppWindowList;
  requireRunning(action: string): void;
  takeTheme(top: TreeNode<View>, source: TreeNode<View>): void;
}

const aController = checkThat<ViewController>(
  'a ViewController',
  (value) => value instanceof ViewController,
);

/**
 * The top of a view tree, with a first responder, a key-view loop and an undo manager of its own.
 * All the windows of an app share one set of window coordinates: the canvas's CSS pixels, y down.
 */
export abstract class Window extends Responder {
  /** @internal */ static override readonly name: string = 'Window';

  declare readonly notifications: WindowNotifications;

  /** Gets the keyboard when the window opens. Null gives it to the first view that Tab stops at. */
  declare initialFirstResponder: View | null;

  /** @internal Holds all the window's views. */
  readonly [ROOT_VIEW]: View;
  /** @internal */
  readonly [FOCUS]: WindowFocus<View> = new WindowFocus<View>({
    window: this,
    // Only a window that has been open has views to deal with.
    guard: (run) => this.app.stage.guard(run),
    isRing: () => this[KIND] !== 'root',
    tops: () => [
      this[ROOT_VIEW],
      ...(this[KIND] === 'root' ? [] : this.app.stage.windows.overlaysOf(this)),
    ],
    didMove: () => {
      if (!this.isOpen) return;
      if (!this.blockingSheet) this[STAGE]?.windows.activate(this);
      this[STAGE]?.semantics.requestFocus();
    },
    didChange: (firstResponder) => {
      this.app.stage.semantics.focusDidChange();
      this.emit('firstResponderChange', firstResponder);
    },
  });
  /** @internal */
  readonly [KEY_EQUIVALENTS] = new Set<KeyEquivalent>();
  /** @internal Set when the window first opens. */
  [STAGE]: WindowHost | null = null;
  #contentView: View = new View();
  #controller: WindowController | null = null;
  #bindings: ViewBindings | null = null;

  static {
    defineProperties(this, { initialFirstResponder: { initial: null, check: orNull(aView) } });
  }

  /** @internal */
  constructor(rootView: View) {
    super();
    this[ROOT_VIEW] = rootView;
    rootView[NODE].rootOf = this;
    this.undoManager = new UndoManager();
  }

  /** @internal */
  abstract get [KIND](): WindowKind;

  /** In window coordinates. That of `app.window` fills the canvas. */
  abstract get frame(): Rect;

  /** @internal The view that assistive technology is on while there is no first responder. */
  get [OWN_FOCUS](): View | null {
    return null;
  }

  /** @internal */
  get [CAN_BE_MAIN](): boolean {
    return this[KIND] === 'root';
  }

  /** Throws for a window that has never been shown. */
  get app(): App {
    if (this[STAGE]) return this[STAGE].app;
    throw new PralineError('not-in-window', `${this} has no app yet. Show it first.`);
  }

  get isOpen(): boolean {
    return this[ROOT_VIEW][NODE].host !== null;
  }

  get contentView(): View {
    return this.#contentView;
  }

  set contentView(view: View) {
    this[STAGE]?.requireRunning('set the content view');
    const previous = this.#contentView;
    if (aView(view, () => 'window.contentView') === previous) return;
    this.#contentView = view;
    try {
      this[INSTALL_CONTENT](view, previous);
    } catch (error) {
      this.#contentView = previous;
      throw error;
    }
  }

  /** Setting this makes the controller's view the content view. */
  get contentViewController(): ViewController | null {
    return this.#contentView.viewController;
  }

  set contentViewController(controller: ViewController) {
    this.contentView = aController(controller, () => 'window.contentViewController').view;
  }

  /** Whether the page's focus is in this window, so that it gets the keys. */
  get isKey(): boolean {
    return this[STAGE]?.focus.keyWindow === this;
  }

  /** Whether this is the window last worked in, not counting panels, sheets and popovers. */
  get isMain(): boolean {
    return this[STAGE]?.windows.main === this;
  }

  /** The sheet or alert that keeps the user from this window, or null. */
  get blockingSheet(): Window | null {
    return this[STAGE]?.windows.blockerOf(this) ?? null;
  }

  /**
   * The view that has the keyboard whenever the window is key. Without one, keys and actions start
   * at the content view.
   */
  get firstResponder(): View | null {
    return this[FOCUS].firstResponder;
  }

  get windowController(): WindowController | null {
    return this.#controller;
  }

  override get nextResponder(): Responder | null {
    return this.#controller ?? this[STAGE]?.app ?? null;
  }

  /** Brings an open window forward and gives it the keyboard, or its sheet if it has one. */
  makeKey(): void {
    const stage = this.#requireOpen('make key');
    stage.windows.activate(this);
    stage.semantics.requestFocus();
  }

  /**
   * Gives a view the keyboard, which makes its window key and gives the canvas the page's focus.
   * Returns false if the view is hidden, if it refuses to come, or if the present first responder
   * refuses to go.
   */
  makeFirstResponder(view: View | null): boolean {
    this[STAGE]?.requireRunning('change the first responder');
    return this[FOCUS].moveTo(orNull(aView)(view, () => 'The argument of makeFirstResponder'));
  }

  /**
   * Floats a view over every window, at its frame, until `removeFromSuperview` takes it away or
   * this window closes.
   */
  addOverlay(view: View, options: OverlayOptions = {}): void {
    const stage = this.#requireOpen('add an overlay to');
    const { focus, source = this[ROOT_VIEW] } = someOverlayOptions(
      options,
      () => 'The options of addOverlay',
    );
    stage.windows.addOverlay(
      aView(view, () => 'The argument of addOverlay'),
      this,
    );
    stage.takeTheme(view[NODE], source[NODE]);
    if (focus) stage.focus.lendTo(focus);
  }

  /**
   * Offers keys to a function wherever in the window the focus is: shortcuts before the first
   * responder sees them, and plain keys after it has passed them on. Shortcuts that the key window
   * leaves go on to the main window and to `app.window`. Returns the function that removes it.
   */
  addKeyEquivalent(equivalent: KeyEquivalent): () => void {
    this[KEY_EQUIVALENTS].add(aFunction(equivalent, () => 'The argument of addKeyEquivalent'));
    return () => void this[KEY_EQUIVALENTS].delete(equivalent);
  }

  /** Call this from any view's `mouseDown` to have that press move the window, if it can move. */
  performDrag(_event: PralineMouseEvent): void {}

  /** Keeps a property in step with a source while the window is open, as `View.bind` does. */
  bind<Name extends keyof this & string, Model>(
    property: Name,
    source: BindingSource<Model>,
    ...[options]: BindingArguments<Model, this[Name]>
  ): () => void {
    return this.#bind(property, source, options ?? {});
  }

  override keyDown(event: PralineKeyEvent): void {
    this.emit('keyDown', event);
    super.keyDown(event);
  }

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const own = super.handlerForAction(name);
    if (own && (name === 'undo' || name === 'redo')) return spokenStep(this, name, own);
    if (own || (name !== 'nextWindow' && name !== 'previousWindow')) return own;
    const next = (): Window | undefined =>
      this[STAGE]?.windows.neighbour(name === 'nextWindow' ? 1 : -1);
    return { isEnabled: () => next() !== undefined, perform: () => next()?.makeKey() };
  }

  /** @internal What a controller does to show its window. */
  [PRESENT](_app: App): void {
    this.makeKey();
  }

  /** @internal Closes the window without asking, because what it depends on is going. */
  [DISMISS](): void {}

  /** @internal */
  [SET_CONTROLLER](controller: WindowController | null): void {
    this.#controller = controller;
  }

  /** @internal Puts a new content view in the place of the old. If it throws, nothing has changed. */
  protected abstract [INSTALL_CONTENT](view: View, previous: View): void;

  /** @internal */
  protected override [SET_OPTION](name: string, value: unknown): void {
    if (isLive(value)) this.#bind(name, value as BindingSource<unknown>, {});
    else super[SET_OPTION](name, value);
  }

  protected override reportError(error: unknown): void {
    if (!this[STAGE]) throw error;
    this[STAGE].report(error);
  }

  #bind(property: string, source: BindingSource<unknown>, options: object): () => void {
    this.#bindings ??= new ViewBindings(this[ROOT_VIEW], this);
    return this.#bindings.bind(property, source, options);
  }

  #requireOpen(action: string): WindowHost {
    this[STAGE]?.requireRunning(`${action} ${this}`);
    if (this[STAGE] && this.isOpen) return this[STAGE];
    throw new PralineError(
      'not-in-window',
      `Cannot ${action} ${this}, which is not open. Show it first.`,
    );
  }
}
