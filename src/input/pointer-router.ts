import { ClickCounter } from './click-counter.js';
import { PralineMouseEvent, type MouseButton, type RawPointer } from './events.js';
import type { HoverTracker } from './hover-tracker.js';
import type { Responder } from './responder.js';
import { ancestry, deliver, type Scene, type Target } from './scene.js';

/** One button of one pointer, from down to up. */
interface Press {
  last: RawPointer;
  readonly clickCount: number;
  readonly hit: Target | null;
  /** Who gets the drags and the up: null if no view is to hear of this press any more. */
  receiver: Responder | null;
}

type Phase = 'Down' | 'Dragged' | 'Up';

/** Sends presses to the view under the pointer, and the rest of each press to whoever took it. */
export class PointerRouter {
  readonly #scene: Scene;
  readonly #hover: HoverTracker;
  readonly #clicks = new ClickCounter();
  #presses: Press[] = [];

  constructor(scene: Scene, hover: HoverTracker) {
    this.#scene = scene;
    this.#hover = hover;
  }

  /** Each of these returns whether the event was used. */
  down(raw: RawPointer): boolean {
    const scene = this.#scene;
    const isTouch = raw.pointerType === 'touch';
    const stale = this.#find(raw.pointerId, raw.button);
    if (stale) this.#end(stale, stale.last, true);
    if (!isTouch) this.#hover.track(raw, false);

    // Further fingers are for gestures alone.
    const isExtra = isTouch && this.#presses.length > 0;
    const hit = scene.hitTest(raw.location);
    const clickCount = isExtra ? 1 : this.#clicks.count(raw);
    const press: Press = { last: raw, clickCount, hit, receiver: null };
    this.#presses.push(press);
    const event = new PralineMouseEvent('mouseDown', raw, clickCount);
    if (scene.monitor(event)) return true;
    if (isExtra) return false;

    this.#hover.confineTo(hit);
    // A finger may be starting to scroll, so it moves the focus only when it lifts.
    const focusTarget = isTouch ? null : focusTargetFor(hit);
    if (focusTarget && !scene.makeFirstResponder(focusTarget)) return true;
    const focused = scene.firstResponder;
    press.receiver = hit;
    const taker = this.#send(hit, 'Down', event);
    if (press.receiver) press.receiver = taker ?? hit;
    const isOnBackground = !taker && !focusTarget && !isTouch && raw.button === 'left';
    if (isOnBackground && scene.firstResponder === focused) scene.makeFirstResponder(null);
    return taker !== null;
  }

  move(raw: RawPointer): boolean {
    const press = this.#presses.find(({ last }) => last.pointerId === raw.pointerId);
    if (!press) {
      if (raw.pointerType === 'touch') return false;
      const isConsumed = this.#scene.monitor(new PralineMouseEvent('mouseMoved', raw));
      if (isConsumed) this.#hover.leave();
      else this.#hover.track(raw, true);
      return isConsumed;
    }
    press.last = { ...raw, button: press.last.button };
    const event = new PralineMouseEvent('mouseDragged', press.last, press.clickCount);
    if (this.#scene.monitor(event)) return true;
    const isUsed = this.#send(press.receiver, 'Dragged', event) !== null;
    if (raw.pointerType !== 'touch') this.#hover.track(raw, false);
    return isUsed;
  }

  up(raw: RawPointer): boolean {
    const press = this.#find(raw.pointerId, raw.button);
    const isUsed = press !== undefined && this.#end(press, raw, false);
    if (raw.pointerType !== 'touch') this.#hover.track(raw, false);
    return isUsed;
  }

  /** Ends the presses of one pointer, or of all, without a release. */
  cancel(pointerId?: number): void {
    for (const press of this.#presses) {
      if ((pointerId ?? press.last.pointerId) === press.last.pointerId)
        this.#end(press, press.last, true);
    }
  }

  #find(pointerId: number, button: MouseButton | null): Press | undefined {
    return this.#presses.find(({ last }) => last.pointerId === pointerId && last.button === button);
  }

  #end(press: Press, raw: RawPointer, isCancelled: boolean): boolean {
    this.#presses = this.#presses.filter((other) => other !== press);
    if (this.#presses.length === 0) this.#hover.confineTo(null);
    const event = new PralineMouseEvent('mouseUp', raw, press.clickCount, isCancelled);
    if (this.#scene.monitor(event)) {
      // The view that got the down must still learn that the press is over.
      this.#send(
        press.receiver,
        'Up',
        new PralineMouseEvent('mouseUp', raw, press.clickCount, true),
      );
      return true;
    }
    const isTap = raw.pointerType === 'touch' && !isCancelled && press.receiver !== null;
    const focusTarget = isTap ? focusTargetFor(press.hit) : null;
    if (focusTarget && this.#scene.isShowing(focusTarget))
      this.#scene.makeFirstResponder(focusTarget);
    return this.#send(press.receiver, 'Up', event) !== null;
  }

  #send(first: Responder | null, phase: Phase, event: PralineMouseEvent): Responder | null {
    const kind =
      event.button === 'left' ? 'mouse' : event.button === 'right' ? 'rightMouse' : 'otherMouse';
    return deliver(this.#scene, first, event, (responder) => responder[`${kind}${phase}`](event));
  }
}

/** The nearest view that takes the keyboard decides, so a button shields what lies around it. */
function focusTargetFor(hit: Target | null): Target | null {
  const nearest = ancestry(hit).find((view) => view.acceptsFirstResponder);
  return nearest?.focusesOnClick ? nearest : null;
}
