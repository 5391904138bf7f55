import { ClickCounter } from './click-counter.js';
import { PralineMouseEvent, type MouseButton, type RawPointer } from './events.js';
import { GestureArena } from './gestures/gesture-arena.js';
import type { HoverTracker } from './hover-tracker.js';
import { ancestry, deliver, type InputHost, type Target } from './input-host.js';
import type { Responder } from './responder.js';

/** One button of one pointer, from down to up. */
interface Press {
  /** Its button is the one that events report, which for a Control-click is the right one. */
  last: RawPointer;
  readonly physicalButton: MouseButton | null;
  readonly clickCount: number;
  readonly hit: Target | null;
  /** Who gets the drags and the up: null if no view is to hear of this press any more. */
  receiver: Responder | null;
}

type Phase = 'Down' | 'Dragged' | 'Up';

/**
 * Sends a press to the view under the pointer and to its recognisers, and the rest of the press to
 * whoever took it. A method that returns a boolean says whether the event was used.
 */
export class PointerRouter {
  readonly gestures: GestureArena;
  readonly #host: InputHost;
  readonly #hover: HoverTracker;
  readonly #clicks = new ClickCounter();
  #presses: Press[] = [];

  constructor(host: InputHost, hover: HoverTracker) {
    this.#host = host;
    this.#hover = hover;
    this.gestures = new GestureArena(host, () => {
      for (const press of this.#presses) this.#dismissReceiver(press);
    });
  }

  /** The view under the start of the oldest press that is still down. */
  get pressedView(): Target | null {
    return this.#presses.at(0)?.hit ?? null;
  }

  down(physical: RawPointer): boolean {
    const host = this.#host;
    const isTouch = physical.pointerType === 'touch';
    const isControlClick =
      physical.button === 'left' && physical.ctrlKey && host.keyPlatform === 'mac';
    const raw: RawPointer = isControlClick ? { ...physical, button: 'right' } : physical;
    const stale = this.#find(physical);
    if (stale) this.#end(stale, stale.last, true);
    if (!isTouch) this.#hover.track(raw, false);

    // Further fingers are for gestures alone.
    const isExtra = isTouch && this.#presses.length > 0;
    const event = new PralineMouseEvent('mouseDown', raw, isExtra ? 1 : this.#clicks.count(raw));
    const isConsumed = host.monitor(event);
    this.gestures.willPress(event, host.hitTest(raw.location));
    const hit = isConsumed ? null : host.hitTest(raw.location);
    const { clickCount } = event;
    const press: Press = {
      last: raw,
      physicalButton: physical.button,
      clickCount,
      hit,
      receiver: null,
    };
    if (this.#presses.push(press) === 1) this.#hover.confineTo(hit);
    if (isConsumed) return true;

    const wasInKeyWindow = !hit || host.raiseWindowOf(hit);
    // A finger may be starting to scroll, so it moves the focus only when it lifts.
    const focusTarget = isTouch ? null : focusTargetFor(hit);
    if (focusTarget) host.makeFirstResponder(focusTarget);
    const isFollowed = this.gestures.press(event, hit);
    if (isExtra || (isFollowed && this.gestures.hasActiveGesture)) return isFollowed;

    const { firstResponder: focused, window } = host;
    press.receiver = hit;
    const taker = this.#send(hit, 'Down', event);
    if (press.receiver) press.receiver = taker ?? hit;
    if (taker) return true;
    if (raw.button === 'right') return host.openContextMenu(hit, raw.location) || isFollowed;
    const isOnBackground = wasInKeyWindow && !focusTarget && !isTouch && raw.button === 'left';
    if (isOnBackground && host.window === window && host.firstResponder === focused)
      host.makeFirstResponder(null);
    return isFollowed;
  }

  move(raw: RawPointer): boolean {
    const presses = this.#presses.filter(({ last }) => last.pointerId === raw.pointerId);
    if (presses.length === 0) {
      if (raw.pointerType === 'touch') return false;
      const isConsumed = this.#host.monitor(new PralineMouseEvent('mouseMoved', raw));
      if (isConsumed) this.#hover.leave();
      else this.#hover.track(raw, true);
      return isConsumed;
    }
    const isUsed = presses.map((press) => this.#drag(press, raw)).includes(true);
    if (raw.pointerType !== 'touch') this.#hover.track(raw, false);
    return isUsed || this.gestures.hasActiveGesture;
  }

  up(raw: RawPointer): boolean {
    const press = this.#find(raw);
    const isUsed = press !== undefined && this.#end(press, raw, false);
    if (raw.pointerType !== 'touch') this.#hover.track(raw, false);
    return isUsed;
  }

  /** Ends the presses of one pointer, or all presses and gestures, without a release. */
  cancel(pointerId?: number): void {
    if (pointerId === undefined) this.gestures.cancelAll();
    for (const press of this.#presses) {
      if ((pointerId ?? press.last.pointerId) === press.last.pointerId)
        this.#end(press, press.last, true);
    }
  }

  hasPress(pointerId: number): boolean {
    return this.#presses.some(({ last }) => last.pointerId === pointerId);
  }

  #find({ pointerId, button }: RawPointer): Press | undefined {
    return this.#presses.find(
      (press) => press.last.pointerId === pointerId && press.physicalButton === button,
    );
  }

  #drag(press: Press, raw: RawPointer): boolean {
    press.last = { ...raw, button: press.last.button };
    const event = new PralineMouseEvent('mouseDragged', press.last, press.clickCount);
    if (this.#host.monitor(event)) return true;
    this.gestures.send(event);
    return this.#send(press.receiver, 'Dragged', event) !== null;
  }

  #end(press: Press, raw: RawPointer, isCancelled: boolean): boolean {
    const host = this.#host;
    this.#presses = this.#presses.filter((other) => other !== press);
    if (this.#presses.length === 0) this.#hover.confineTo(null);
    press.last = { ...raw, button: press.last.button };
    const event = new PralineMouseEvent('mouseUp', press.last, press.clickCount, isCancelled);
    if (host.monitor(event)) {
      this.#dismissReceiver(press);
      this.gestures.send(new PralineMouseEvent('mouseUp', press.last, press.clickCount, true));
      return true;
    }
    const isTap = raw.pointerType === 'touch' && !isCancelled && press.receiver !== null;
    const focusTarget = isTap ? focusTargetFor(press.hit) : null;
    if (focusTarget && host.isShowing(focusTarget)) host.makeFirstResponder(focusTarget);
    const taker = this.#send(press.receiver, 'Up', event);
    this.gestures.send(event);
    return taker !== null;
  }

  /** Tells the view that got the down that the press is over for it. */
  #dismissReceiver(press: Press): void {
    const { receiver } = press;
    press.receiver = null;
    this.#send(
      receiver,
      'Up',
      new PralineMouseEvent('mouseUp', press.last, press.clickCount, true),
    );
  }

  #send(first: Responder | null, phase: Phase, event: PralineMouseEvent): Responder | null {
    const kind =
      event.button === 'left' ? 'mouse' : event.button === 'right' ? 'rightMouse' : 'otherMouse';
    return deliver(this.#host, first, event, (responder) => responder[`${kind}${phase}`](event));
  }
}

/** The nearest view with a say decides, so a button or a scroller shields what lies around it. */
export const deciderOfFocus = (hit: Target | null): Target | undefined =>
  ancestry(hit).find((view) => view.acceptsFirstResponder || !view.focusesOnClick);

export function focusTargetFor(hit: Target | null): Target | null {
  const nearest = deciderOfFocus(hit);
  return nearest?.focusesOnClick ? nearest : null;
}
