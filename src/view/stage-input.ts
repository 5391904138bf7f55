import type { Clock } from '../core/clock.js';
import type { Point } from '../core/geometry.js';
import { NO_MODIFIERS, type PralineEvent, type PralineKeyEvent } from '../input/events.js';
import type { RawKey, RawPointer, RawWheel } from '../input/events.js';
import { HoverTracker } from '../input/hover-tracker.js';
import { KeyRouter } from '../input/key-router.js';
import { PointerRouter } from '../input/pointer-router.js';
import type { Responder } from '../input/responder.js';
import type { Scene } from '../input/scene.js';
import { WheelRouter } from '../input/wheel-router.js';
import type { Platform } from './platform.js';
import type { Stage } from './stage.js';
import { ToolTips } from './tool-tips.js';
import { NODE } from './view-node.js';
import type { View } from './view.js';
import type { Window } from './window.js';

/** Sees every event before any responder, and may call `event.consume()`. */
export type EventMonitor = (event: PralineEvent) => void;

/**
 * Where a host's input enters an app. It shows the view tree to the routers of the input layer.
 * A method that returns a boolean says whether the event was used, and so should be cancelled.
 */
export class StageInput implements Scene {
  readonly hover: HoverTracker;
  readonly keys: KeyRouter;
  readonly #stage: Stage;
  readonly #pointers: PointerRouter;
  readonly #wheel = new WheelRouter(this);
  readonly #toolTips: ToolTips;
  readonly #monitors = new Set<{ readonly monitor: EventMonitor }>();

  constructor(stage: Stage, platform: Platform) {
    this.#stage = stage;
    this.#toolTips = new ToolTips(stage.window);
    this.hover = new HoverTracker(this, {
      hoverDidChange: (view, event) =>
        (view as View).notify(event.type === 'mouseEntered' ? 'mouseEnter' : 'mouseExit', event),
      showCursor: (cursor) => platform.showCursor(cursor),
      showToolTip: (request) => this.#toolTips.update(request),
    });
    this.keys = new KeyRouter(this, (event) => this.#performOwnCommand(event));
    this.#pointers = new PointerRouter(this, this.hover);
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
    return this.#handle(raw, () => this.#pointers.move(raw), false);
  }

  pointerUp(raw: RawPointer): boolean {
    return this.#handle(raw, () => this.#pointers.up(raw));
  }

  pointerCancel(pointerId: number): void {
    this.perform(() => this.#pointers.cancel(pointerId));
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

  /** The browser window has lost the focus, so no release will be heard of. */
  interrupt(): void {
    this.perform(() => {
      this.#pointers.cancel();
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
      if (mayChangeActions) stage.window.notify('update', undefined);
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
    this.hover.leave();
    this.#toolTips.dismiss();
    this.#monitors.clear();
  }

  // For the routers

  get clock(): Clock {
    return this.#stage.clock;
  }

  get window(): Window {
    return this.#stage.window;
  }

  get firstResponder(): View | null {
    return this.#stage.focus.firstResponder;
  }

  get chainStart(): Responder {
    return this.firstResponder ?? this.window.contentView;
  }

  get isKey(): boolean {
    return this.#stage.focus.isKey;
  }

  hitTest(point: Point): View | null {
    this.#stage.layoutIfNeeded();
    return this.guard(() => this.#stage.root.view.hitTest(point)) ?? null;
  }

  isShowing(view: View): boolean {
    return view[NODE].stage === this.#stage && view[NODE].isShowing;
  }

  makeFirstResponder(view: View | null): boolean {
    return this.#stage.focus.moveTo(view, 'click');
  }

  guard<Result>(run: () => Result): Result | undefined {
    return this.#stage.guard(run);
  }

  /** The latest to be added comes first. */
  monitor(event: PralineEvent): boolean {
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
    if (command !== 'insertTab' && command !== 'insertBacktab') return false;
    return this.#stage.focus.advance(command === 'insertTab' ? 1 : -1);
  }
}
