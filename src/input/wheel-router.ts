import { distance } from '../core/geometry.js';
import { PralineWheelEvent, type RawWheel } from './events.js';
import type { GestureArena } from './gestures/gesture-arena.js';
import { deliver, offer, type InputHost } from './input-host.js';
import type { Responder } from './responder.js';

interface WheelGesture {
  last: RawWheel;
  /** Null lets a diagonal gesture move both ways. */
  readonly axis: 'x' | 'y' | null;
  /** Null if the gesture scrolls the page. Weak, since nothing marks a gesture's end. */
  taker: WeakRef<Responder> | null;
}

/** Milliseconds of quiet, and pixels of pointer movement, that end a gesture. */
const GESTURE_GAP = 180;
const GESTURE_SLOP = 10;

/** A step this large, wholly across the gesture's axis, is a new gesture and not drift. */
const CROSS_STEP = 16;

/** Keeps each wheel gesture to the one scroller, or the page, and the axis that it began with. */
export class WheelRouter {
  readonly #host: InputHost;
  readonly #gestures: GestureArena;
  #gesture: WheelGesture | null = null;

  constructor(host: InputHost, gestures: GestureArena) {
    this.#gestures = gestures;
    this.#host = host;
  }

  /** Returns whether the page should stay still. */
  wheel(raw: RawWheel): boolean {
    const host = this.#host;
    if (raw.deltaX === 0 && raw.deltaY === 0) return false;
    const going = this.#gesture && continues(this.#gesture, raw) ? this.#gesture : null;
    const gesture = (this.#gesture = going ?? { last: raw, axis: axisOf(raw), taker: null });
    gesture.last = raw;
    const event = new PralineWheelEvent({
      ...raw,
      deltaX: gesture.axis === 'y' ? 0 : raw.deltaX,
      deltaY: gesture.axis === 'x' ? 0 : raw.deltaY,
    });
    if (
      host.monitor(event) ||
      (raw.ctrlKey && this.#gestures.pinch(event, host.hitTest(raw.location)))
    ) {
      this.#gesture = null;
      return true;
    }
    const taker = gesture.taker?.deref();
    if (!going) {
      const hit = host.hitTest(raw.location);
      const first = deliver(host, hit, event, (responder) => responder.scrollWheel(event));
      gesture.taker = first && new WeakRef(first);
    } else if (taker) {
      offer(host, event, () => taker.scrollWheel(event));
    }
    return gesture.taker !== null;
  }
}

function axisOf({ deltaX, deltaY }: RawWheel): WheelGesture['axis'] {
  const [x, y] = [Math.abs(deltaX), Math.abs(deltaY)];
  if (y >= x * 2) return 'y';
  return x >= y * 2 ? 'x' : null;
}

function continues({ last, axis, taker }: WheelGesture, raw: RawWheel): boolean {
  const [along, across] = axis === 'x' ? [raw.deltaX, raw.deltaY] : [raw.deltaY, raw.deltaX];
  const turnsBack = raw.deltaX * last.deltaX + raw.deltaY * last.deltaY < 0;
  return (
    raw.timestamp - last.timestamp < GESTURE_GAP &&
    raw.ctrlKey === last.ctrlKey &&
    distance(raw.screenLocation, last.screenLocation) < GESTURE_SLOP &&
    !(axis && along === 0 && Math.abs(across) >= CROSS_STEP) &&
    !(turnsBack && !taker)
  );
}
