// Where the page's input meets the view tree. `StageInput` passes raw events to the routers of the
// input layer, always against fresh layout. Beside it is what needs both input and views: context
// menus, tooltips, drag and drop, and scrolling during a drag.
import type { Clock } from '../../core/clock.js';
import type { Point } from '../../core/geometry.js';
import { NOTIFY } from '../../core/internal-keys.js';
import {
  NO_MODIFIERS,
  type PralineEvent,
  type PralineKeyEvent,
  type EventMonitor,
  type RawKey,
  type RawPointer,
  type RawWheel,
} from '../../input/events.js';
import type { GestureRecognizer } from '../../input/gestures/gesture-recognizer.js';
import { HoverTracker } from '../../input/hover-tracker.js';
import { ancestry, type InputHost } from '../../input/input-host.js';
import { KeyRouter, type KeyEquivalent } from '../../input/key-router.js';
import { PointerRouter } from '../../input/pointer-router.js';
import type { Responder } from '../../input/responder.js';
import type { KeyPlatform } from '../../input/shortcut.js';
import { WheelRouter } from '../../input/wheel-router.js';
import type { SemanticsPass } from '../accessibility/semantics-pass.js';
import type { Platform } from '../app/platform.js';
import { FOCUS, NODE } from '../internal-keys.js';
import type { ErrorSink } from '../tree/node-host.js';
import type { ViewNode } from '../tree/view-node.js';
import type { View } from '../tree/view.js';
import type { Focus } from '../windows/focus.js';
import { keyEquivalentsFor, raiseForPress, type AppWindows } from '../windows/window-routes.js';
import type { Window } from '../windows/window.js';
import { Autoscroller } from './autoscroller.js';
import { longPressForMenus, openContextMenu } from './context-menus.js';
import { DragController } from './drag-controller.js';
import { ToolTips } from './tool-tips.js';

interface InputStage extends AppWindows, ErrorSink {
  readonly clock: Clock;
  readonly root: ViewNode;
  readonly focus: Focus;
  readonly semantics: SemanticsPass;
  readonly isDestroyed: boolean;
  busy<Result>(work: () => Result): Result;
  layoutIfNeeded(): void;
  updateWindows(): void;
}

/**
 * Where a host's input enters an app. It shows the view tree to the routers of the input layer.
 * A method that returns a boolean says whether the event was used, and so should be cancelled.
 */
export class StageInput implements InputHost {
  readonly hover: HoverTracker;
  readonly keys: KeyRouter;
  readonly drags: DragController;
  readonly #stage: InputStage;
  readonly #pointers: PointerRouter;
  readonly #wheel: WheelRouter;
  readonly #autoscroller = new Autoscroller(this);
  readonly #longPress = longPressForMenus(this);
  readonly #toolTips: ToolTips;
  readonly #monitors = new Set<{ readonly monitor: EventMonitor }>();

  constructor(stage: InputStage, platform: Platform) {
    this.#stage = stage;
    this.#toolTips = new ToolTips(stage.window);
    this.hover = new HoverTracker(this, {
      hoverDidChange: (view, event) =>
        (view as View)[NOTIFY](event.type === 'mouseEntered' ? 'mouseEnter' : 'mouseExit', event),
      showCursor: (cursor) => platform.showCursor(cursor),
      showToolTip: (request) => this.#toolTips.update(stage.focus.isLent ? null : request),
    });
    this.keys = new KeyRouter(this, (event) => this.#performOwnCommand(event));
    this.#pointers = new PointerRouter(this, this.hover);
    this.#wheel = new WheelRouter(this, this.#pointers.gestures);
    this.drags = new DragController(this, platform, this.#autoscroller);
  }

  // From the host

  pointerDown(raw: RawPointer): boolean {
    return this.#handle(raw, () => {
      this.#stage.focus.isVisible = false;
      const isUsed = this.#pointers.down(raw);
      this.#toolTips.dismiss();
      if (raw.pointerType !== 'touch') this.#stage.semantics.requestFocus();
      return isUsed;
    });
  }

  pointerMove(raw: RawPointer): boolean {
    const move = (): boolean => {
      const isUsed = this.#pointers.move(raw);
      if (!this.drags.isDragging && raw.pointerType !== 'touch') {
        const pressed = ancestry(this.#pointers.pressedView as View | null);
        const view = pressed.find((candidate) => candidate.autoscrollsInDrags);
        this.#autoscroller.follow(
          view ? { view, location: raw.location, margin: 0, didScroll: move } : null,
        );
      }
      return isUsed;
    };
    return this.#handle(raw, move, false);
  }

  pointerUp(raw: RawPointer): boolean {
    this.#autoscroller.follow(null);
    return this.#handle(raw, () => this.#pointers.up(raw));
  }

  pointerCancel(pointerId: number): void {
    if (this.#pointers.hasPress(pointerId)) this.interrupt(pointerId);
  }

  /** Whether any button or finger is down. */
  get isPressed(): boolean {
    return this.#pointers.pressedView !== null;
  }

  /** Whether a recogniser is watching the present touches for a pinch or a turn. */
  get awaitsTwoFingers(): boolean {
    return this.#pointers.gestures.awaitsTwoFingers;
  }

  pointerLeave(): void {
    this.perform(() => this.hover.leave());
  }

  wheel(raw: RawWheel): boolean {
    this.#toolTips.dismiss();
    return this.#handle(raw, () => this.#wheel.wheel(raw), false);
  }

  keyDown(raw: RawKey): boolean {
    const isUsed = this.perform(() => {
      const isPlain = !raw.ctrlKey && !raw.metaKey && !raw.altKey && raw.key !== 'Shift';
      if (isPlain) this.#stage.focus.isVisible = true;
      this.#toolTips.dismiss();
      return this.keys.keyDown(raw, this.window.app.keymap);
    });
    return isUsed ?? false;
  }

  keyUp(raw: RawKey): void {
    this.perform(() => this.keys.keyUp(raw));
  }

  /** One pointer has been lost, or the browser window its focus, so a release may never be heard of. */
  interrupt(pointerId?: number): void {
    this.perform(() => {
      this.#autoscroller.follow(null);
      this.#pointers.cancel(pointerId);
      this.keys.noteModifiers({ ...NO_MODIFIERS, timestamp: this.clock.now() });
      this.#toolTips.dismiss();
    });
  }

  /** Runs any reaction to the user against fresh layout, and sees to what must follow at once. */
  perform<Result>(react: () => Result, mayChangeActions = true): Result | undefined {
    const stage = this.#stage;
    if (stage.isDestroyed) return undefined;
    return stage.busy(() => {
      stage.layoutIfNeeded();
      const result = stage.guard(react);
      if (mayChangeActions) stage.updateWindows();
      stage.semantics.flushIfUrgent();
      return result;
    });
  }

  addMonitor(monitor: EventMonitor): () => void {
    const entry = { monitor };
    this.#monitors.add(entry);
    return () => void this.#monitors.delete(entry);
  }

  destroy(): void {
    this.#pointers.cancel();
    this.drags.leave();
    this.hover.leave();
    this.#toolTips.dismiss();
    this.#monitors.clear();
  }

  // For the routers

  get clock(): Clock {
    return this.#stage.clock;
  }

  get window(): Window {
    return this.#stage.windows.active;
  }

  get firstResponder(): View | null {
    return this.#stage.focus.firstResponder;
  }

  get chainStart(): Responder {
    return this.window[FOCUS].chainStart;
  }

  isInKeyWindow(view: View): boolean {
    return view.window?.isKey ?? false;
  }

  get keyPlatform(): KeyPlatform {
    return this.window.app.keymap.platform;
  }

  recognizersOf(view: View): readonly GestureRecognizer[] {
    if (view === this.#stage.root.view) return [this.#longPress];
    const own = view.gestureRecognizers;
    return view.dragSource ? [...own, this.drags.recognizerFor(view)] : own;
  }

  openContextMenu(view: View | null, location: Point | null): boolean {
    return this.guard(() => openContextMenu(view, location)) ?? true;
  }

  hitTest(point: Point): View | null {
    this.#stage.layoutIfNeeded();
    return this.guard(() => this.#stage.root.view.hitTest(point)) ?? null;
  }

  isShowing(view: View): boolean {
    return view[NODE].host?.root === this.#stage.root && view[NODE].isShowing;
  }

  makeFirstResponder(view: View | null): boolean {
    return (view?.window ?? this.window)[FOCUS].moveTo(view, 'click');
  }

  raiseWindowOf(view: View): boolean {
    return raiseForPress(this.#stage, view);
  }

  keyEquivalents(isShortcut: boolean): readonly KeyEquivalent[] {
    return keyEquivalentsFor(this.#stage, isShortcut);
  }

  guard<Result>(run: () => Result): Result | undefined {
    return this.#stage.guard(run);
  }

  report(error: unknown): void {
    this.#stage.report(error);
  }

  /** The latest to be added comes first. */
  monitor(event: PralineEvent): boolean {
    if (this.#monitors.size === 0) return event.isConsumed;
    for (const entry of [...this.#monitors].reverse()) {
      if (!event.isConsumed && this.#monitors.has(entry)) this.guard(() => entry.monitor(event));
    }
    return event.isConsumed;
  }

  #handle(raw: RawPointer | RawWheel, route: () => boolean, mayChangeActions = true): boolean {
    const react = (): boolean => {
      this.keys.noteModifiers(raw);
      return route();
    };
    return this.perform(react, mayChangeActions) ?? false;
  }

  #performOwnCommand({ command }: PralineKeyEvent): boolean {
    if (command === 'showContextMenu') {
      return this.openContextMenu(this.window[FOCUS].chainStart, null);
    }
    if (command !== 'insertTab' && command !== 'insertBacktab') return false;
    return this.window[FOCUS].advance(command === 'insertTab' ? 1 : -1);
  }
}
