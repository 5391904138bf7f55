import { aFunction, checkThat, orNull } from '../core/checks.js';
import { ORIGIN, rectsEqual, type Rect, type Size } from '../core/geometry.js';
import type { PralineKeyEvent } from '../input/events.js';
import type { KeyEquivalent } from '../input/key-router.js';
import { Responder } from '../input/responder.js';
import { UndoManager } from '../model/undo-manager.js';
import type { App } from './app.js';
import type { Stage } from './stage.js';
import { ViewController } from './view-controller.js';
import { NODE } from './view-node.js';
import { aView, View } from './view.js';
import type { WindowController } from './window-controller.js';

export interface WindowNotifications {
  resize: Size;
  /** The page's focus has entered the window (true) or left it. */
  keyChange: boolean;
  firstResponderChange: View | null;
  /** A key that no view took. Call `event.consume()` to take it. */
  keyDown: PralineKeyEvent;
  /** Sent after presses and keys, and before each frame. Controls validate themselves on it. */
  update: undefined;
}

const aController = checkThat<ViewController>(
  'a ViewController',
  (value) => value instanceof ViewController,
);

/** The top of a view tree. Its coordinates are CSS pixels, y down. */
export class Window extends Responder {
  declare readonly notifications: WindowNotifications;

  readonly app: App;
  readonly #stage: Stage;
  #contentView: View = new View();
  #controller: WindowController | null = null;

  /** @internal */
  constructor(app: App, stage: Stage) {
    super();
    this.app = app;
    this.#stage = stage;
    this.undoManager = new UndoManager();
  }

  /** The main window fills the canvas. */
  get frame(): Rect {
    return this.#stage.root.view.frame;
  }

  /** Always fills the window. */
  get contentView(): View {
    return this.#contentView;
  }

  set contentView(view: View) {
    this.#stage.requireRunning('set the content view');
    const previous = this.#contentView;
    if (aView(view, () => 'window.contentView') === previous) return;
    const root = this.#stage.root.view;
    const { frame } = view;
    const wasPlacedByHand = view[NODE].isPlacedByHand;
    const overlays = root.subviews.filter((other) => other !== previous && other !== view);
    view.frame = this.frame;
    this.#contentView = view;
    try {
      root.subviews = [view, ...overlays];
    } catch (error) {
      this.#contentView = previous;
      view.frame = wasPlacedByHand ? frame : null;
      throw error;
    }
    if (previous !== this.#contentView) previous.frame = null;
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
    return this.#stage.focus.isKey;
  }

  /** The view that has the keyboard. Without one, keys and actions start at the content view. */
  get firstResponder(): View | null {
    return this.#stage.focus.firstResponder;
  }

  get windowController(): WindowController | null {
    return this.#controller;
  }

  override get nextResponder(): Responder | null {
    return this.#controller ?? this.app;
  }

  /**
   * Gives a view the keyboard, and the canvas the page's focus. Returns false if the view is
   * hidden, if it refuses to come, or if the present first responder refuses to go.
   */
  makeFirstResponder(view: View | null): boolean {
    this.#stage.requireRunning('change the first responder');
    return this.#stage.focus.moveTo(
      orNull(aView)(view, () => 'The argument of makeFirstResponder'),
    );
  }

  /**
   * Floats a view over the content, at its frame, until `removeFromSuperview` takes it away.
   * Assistive technology moves to `focus`, a view inside it, while the first responder stays.
   */
  addOverlay(view: View, { focus }: { readonly focus?: View } = {}): void {
    this.#stage.requireRunning('add an overlay');
    this.#stage.root.view.addSubview(aView(view, () => 'The argument of addOverlay'));
    if (focus) this.#stage.focus.lendTo(aView(focus, () => 'The focus of an overlay'));
  }

  /**
   * Offers keys to a function wherever the focus is: shortcuts before the first responder sees
   * them, and plain keys after it has passed them on. Returns the function that removes it.
   */
  addKeyEquivalent(equivalent: KeyEquivalent): () => void {
    aFunction(equivalent, () => 'The argument of addKeyEquivalent');
    return this.#stage.input.keys.addEquivalent(equivalent);
  }

  override keyDown(event: PralineKeyEvent): void {
    this.emit('keyDown', event);
    super.keyDown(event);
  }

  /** @internal */
  setController(controller: WindowController | null): void {
    this.#controller = controller;
  }

  /** @internal */
  resize({ width, height }: Size): void {
    const frame = { ...ORIGIN, width, height };
    if (rectsEqual(frame, this.frame)) return;
    this.#stage.root.view.frame = this.#contentView.frame = frame;
    this.emit('resize', { width, height });
  }

  protected override reportError(error: unknown): void {
    this.#stage.report(error);
  }
}
