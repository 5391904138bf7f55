import {
  aBoolean,
  aPositive,
  aRect,
  oneOf,
  orNull,
  shapeOf,
  anObject,
  type Check,
} from '../../core/checks.js';
import { defineProperties, type Invalidation } from '../../core/configurable.js';
import {
  isEmpty,
  rectsEqual,
  ZERO_RECT,
  type Point,
  type Rect,
  type Size,
} from '../../core/geometry.js';
import { LATE_OPTIONS } from '../../core/internal-keys.js';
import type { ActionHandler, ActionName } from '../../input/actions.js';
import type { PralineMouseEvent } from '../../input/events.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import { anApp, type App } from '../../view/app/app.js';
import {
  CAN_BE_MAIN,
  INSTALL_CONTENT,
  KIND,
  OWN_FOCUS,
  PRESENT,
  ROOT_VIEW,
  STAGE,
} from '../../view/internal-keys.js';
import type { View } from '../../view/tree/view.js';
import type { WindowKind } from '../../view/windows/window-list.js';
import {
  ChildWindow,
  type ChildWindowNotifications,
  type ChildWindowOptions,
} from './child-window.js';
import { MAY_USER_CLOSE, OPEN, OUTCOME } from './internal-keys.js';
import { WindowBody, WindowChrome } from './window-chrome.js';
import { TITLE_BAR_HEIGHT } from './window-geometry.js';
import { WindowMover } from './window-mover.js';
import { WindowPlace, type WindowState } from './window-place.js';
import { WindowShelving } from './window-shelving.js';

export interface FramedWindowNotifications extends ChildWindowNotifications {
  /** Carries the frame's new origin. */
  move: Point;
  minimizeChange: boolean;
  zoomChange: boolean;
}

export type FramedWindowOptions = ChildWindowOptions &
  LiveOptionsOf<
    FramedWindow,
    | 'frame'
    | 'size'
    | 'minSize'
    | 'maxSize'
    | 'titleBar'
    | 'showsTitle'
    | 'movesByBackground'
    | 'isMovable'
    | 'isResizable'
    | 'isClosable'
    | 'isMinimizable'
    | 'isFloating'
    | 'isZoomed'
    | 'isMinimized'
    | 'savedState'
  >;

const aSize: Check<Size> = (value, what) => {
  const { width, height }: Size = anObject(value, what);
  return Object.freeze({
    width: aPositive(width, () => `${what()}.width`),
    height: aPositive(height, () => `${what()}.height`),
  });
};

const someShowOptions = shapeOf<{ makesKey?: boolean }>({ makesKey: aBoolean });

/** A window inside the canvas, which the user can move, resize, minimise, zoom and close. */
export class FramedWindow<Result = void> extends ChildWindow<Result> {
  /** @internal */ static override readonly name: string = 'FramedWindow';

  /** How much of the content a transparent title bar covers. */
  static readonly titleBarHeight: number = TITLE_BAR_HEIGHT;
  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = ['size', 'isZoomed', 'savedState'];

  declare readonly notifications: FramedWindowNotifications;

  /** With `'transparent'` and `'hidden'` the content view fills the whole frame. */
  declare titleBar: 'standard' | 'transparent' | 'hidden';
  declare showsTitle: boolean;
  /** Has a press that no view takes move the window: always, or while the named modifier is held. */
  declare movesByBackground: boolean | 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey';
  /** Of the frame. 160 × 80 by default. */
  declare minSize: Size;
  declare maxSize: Size | null;
  /** These four say what the user may do, and are true by default. Zooming counts as resizing. */
  declare isMovable: boolean;
  declare isResizable: boolean;
  declare isClosable: boolean;
  declare isMinimizable: boolean;
  /** Makes it a panel: it stays over other windows, is never main, and closes on Escape. */
  declare isFloating: boolean;
  /** A minimised window shows as its title bar, at the bottom of the canvas. A sheet restores it. */
  declare isMinimized: boolean;

  readonly #place: WindowPlace = new WindowPlace(this);
  readonly #mover: WindowMover = new WindowMover(this, this.#place, (isFinal) =>
    this.#arrange(isFinal),
  );
  readonly #chrome: WindowChrome = new WindowChrome(this, this.#mover);
  readonly #shelving: WindowShelving = new WindowShelving(
    this,
    this.#chrome.titleBar.minimizeButton,
  );
  /** As listeners last heard. */
  #told = { frame: ZERO_RECT, isZoomed: false };

  static {
    const affects = 'layout';
    const isAllowed = { initial: true, check: aBoolean, affects } as const;
    defineProperties(this, {
      titleBar: { initial: 'standard', check: oneOf('standard', 'transparent', 'hidden'), affects },
      showsTitle: isAllowed,
      movesByBackground: {
        initial: false,
        check: oneOf<FramedWindow['movesByBackground']>(
          true,
          false,
          'shiftKey',
          'ctrlKey',
          'altKey',
          'metaKey',
        ),
      },
      minSize: { initial: Object.freeze({ width: 160, height: 80 }), check: aSize, affects },
      maxSize: { initial: null, check: orNull(aSize), affects },
      isMovable: isAllowed,
      isResizable: isAllowed,
      isClosable: isAllowed,
      isMinimizable: isAllowed,
      isFloating: {
        initial: false,
        check: aBoolean,
        didChange(window) {
          window.orderFront();
          window[STAGE]?.focus.announce();
        },
      },
      isMinimized: {
        initial: false,
        check: aBoolean,
        affects,
        didChange(window) {
          window.#shelving.follow(() => window.#arrange());
          window.emit('minimizeChange', window.isMinimized);
        },
      },
    });
  }

  constructor(options: FramedWindowOptions = {}) {
    super(new WindowBody({ frame: ZERO_RECT }));
    this.#chrome.install(this.contentView, this.contentView);
    this.configure(options, FramedWindow);
    this.#arrange();
  }

  /** @internal */
  get [KIND](): WindowKind {
    return this.isFloating ? 'panel' : 'document';
  }

  /** @internal */
  override get [CAN_BE_MAIN](): boolean {
    return !this.isFloating && !this.isMinimized;
  }

  /** @internal */
  override get [OWN_FOCUS](): View {
    return this[ROOT_VIEW];
  }

  /**
   * With the title bar. It is kept within the size limits and within reach on the canvas. Until it
   * is set, the window is in the middle. Minimising does not change it.
   */
  get frame(): Rect {
    return this.#place.frameIn(this.#canvas);
  }

  set frame(frame: Rect) {
    const { x, y, width, height } = aRect(frame, () => `${this}.frame`);
    this.#place.give({ origin: { x, y }, size: { width, height }, isZoomed: false });
    this.#arrange(true);
  }

  /** The frame's, 400 × 300 by default. */
  get size(): Size {
    const { width, height } = this.frame;
    return { width, height };
  }

  set size(size: Size) {
    this.#place.give({ size: aSize(size, () => `${this}.size`), isZoomed: false });
    this.#arrange(true);
  }

  /** A zoomed window fills the canvas, as far as `maxSize` lets it, and cannot be moved. */
  get isZoomed(): boolean {
    return this.#place.isZoomed;
  }

  set isZoomed(isZoomed: boolean) {
    this.#place.give({ isZoomed: aBoolean(isZoomed, () => `${this}.isZoomed`) });
    this.#arrange(true);
  }

  /**
   * Where the user has put the window, as plain JSON to bind to user defaults, or null. Setting null,
   * or anything unreadable, goes back to the app's own frame; the latter also gives a warning.
   */
  get savedState(): WindowState | null {
    return this.#place.saved.value;
  }

  set savedState(state: WindowState | null) {
    if (!this.#place.restore(state)) return;
    this.#arrange();
    this.didChange('savedState');
  }

  /**
   * Opens the window in an app or, if it is open, restores it and brings it forward. Resolves when
   * it closes, to what `close` is given or to null.
   */
  show(app: App, options: { readonly makesKey?: boolean } = {}): Promise<Result | null> {
    const { stage } = anApp(app, () => `The first argument of ${this}.show`);
    const { makesKey = true } = someShowOptions(options, () => `The options of ${this}.show`);
    const { [OUTCOME]: outcome } = this;
    if (outcome && this[STAGE] === stage) {
      this.isMinimized = false;
      this.orderFront();
      if (makesKey && this.isOpen) this.makeKey();
      return outcome;
    }
    return this[OPEN](stage, { makesKey }, () => {
      const others = stage.windows.all.filter(
        (other) => other !== this && other instanceof FramedWindow,
      );
      this.#place.stagger(
        others.map(({ frame }) => frame),
        this.#canvas,
      );
      this.#arrange();
      return [
        app.window.on('resize', () => this.#arrange()),
        this.on('update', () => this.#update()),
        () => this.#mover.stop(),
      ];
    });
  }

  override close(result?: Result | null): void {
    super.close(result);
    if (!this.isOpen) this.isMinimized = false;
  }

  /** Puts the window in the middle of the canvas, and keeps it there until it is moved. */
  center(): void {
    this.#place.stagger([], null);
    this.#place.give({ origin: null });
    this.#arrange(true);
  }

  /** Puts the window in front of the others of its level, and leaves the keyboard where it is. */
  orderFront(): void {
    this[STAGE]?.windows.orderFront(this);
  }

  orderBack(): void {
    this[STAGE]?.windows.orderBack(this);
  }

  override performDrag(event: PralineMouseEvent): void {
    this.#mover.drag(event, null);
  }

  override mouseDown(event: PralineMouseEvent): void {
    const when = this.movesByBackground;
    if (when === true || (when && event[when])) this.performDrag(event);
    else super.mouseDown(event);
  }

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const { grip } = this.#chrome;
    const handlers: Partial<Record<ActionName, ActionHandler>> = {
      minimizeWindow: {
        isEnabled: () => this.isMinimizable || this.isMinimized,
        perform: () => (this.isMinimized ? this.show(this.app) : (this.isMinimized = true)),
      },
      zoomWindow: {
        isEnabled: () => this.isOpen && this.isResizable && !this.isMinimized,
        isChecked: () => this.isZoomed,
        perform: () => this.#mover.toggleZoom(),
      },
      moveWindow: { isEnabled: () => grip.isShowing, perform: () => grip.take() },
    };
    return super.handlerForAction(name) ?? handlers[name];
  }

  /** @internal */
  override [PRESENT](app: App): void {
    void this.show(app);
  }

  /** @internal */
  protected get [MAY_USER_CLOSE](): boolean {
    return this.isClosable;
  }

  /** @internal */
  protected [INSTALL_CONTENT](view: View, previous: View): void {
    this.#chrome.install(view, previous);
  }

  protected override propertyDidChange(name: string, affects: Invalidation | undefined): void {
    super.propertyDidChange(name, affects);
    // The constructors before this class's own set properties too, none of which shows.
    if (!affects || !(#chrome in this)) return;
    this.#arrange();
    this.#chrome.redraw();
    this.#chrome.titleBar.invalidateLayout();
  }

  /** Null while there is none to fit into, which includes a canvas that the page has hidden. */
  get #canvas(): Rect | null {
    const canvas = this[STAGE]?.window.frame;
    return canvas && !isEmpty(canvas) ? canvas : null;
  }

  #arrange(saves = false): void {
    const [before, now] = [this.#told, { frame: this.frame, isZoomed: this.isZoomed }];
    const { x, y, width, height } = now.frame;
    this.#told = now;
    this.#chrome.arrange(now.frame, this.#shelving.frame);
    if (saves && this.#place.save(this.#canvas)) this.didChange('savedState');
    if (x !== before.frame.x || y !== before.frame.y) this.emit('move', { x, y });
    if (!rectsEqual(now.frame, { ...before.frame, x, y })) this.emit('resize', { width, height });
    if (now.isZoomed === before.isZoomed) return;
    this.didChange('isZoomed', 'layout');
    this.emit('zoomChange', now.isZoomed);
  }

  /** Follows the other windows: which is active, which are on the shelf, and whether one is its sheet. */
  #update(): void {
    this.#chrome.followActivity();
    if (!this.isMinimized) return;
    if (this.app.stage.windows.sheetOn(this)) this.isMinimized = false;
    else this.#arrange();
  }
}
