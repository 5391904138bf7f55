import { rectContains, type Point } from '../core/geometry.js';
import { NOTIFY } from '../core/internal-keys.js';
import { PralineMouseEvent, type RawPointer } from './events.js';
import { ancestry, type InputHost, type Target } from './input-host.js';
import { TrackingArea } from './tracking-area.js';

/** A view, as far as hovering needs to know one. */
export interface HoverTarget extends Target {
  readonly superview: HoverTarget | null;
  readonly trackingAreas: readonly TrackingArea[];
  readonly toolTip: string | null;
  readonly validationError: string | null;
  cursorAt(point: Point): string | null;
  mouseEntered(event: PralineMouseEvent): void;
  mouseExited(event: PralineMouseEvent): void;
  mouseMoved(event: PralineMouseEvent): void;
}

/** A tooltip's text, and the view or area that it belongs to. */
export interface ToolTipRequest {
  readonly owner: object;
  readonly text: string;
  readonly location: Point;
}

/** What hovering brings about, besides events. */
export interface HoverClient {
  hoverDidChange(view: HoverTarget, event: PralineMouseEvent): void;
  showCursor(cursor: string): void;
  showToolTip(request: ToolTipRequest | null): void;
}

type Zone = HoverTarget | TrackingArea;

/** Handlers that keep moving views under the pointer get this many rounds a frame. */
const MOST_ROUNDS = 8;

/**
 * Works out which views and tracking areas the pointer is in, from the topmost view and its
 * ancestors alone, and sends the difference from last time as exits and entries.
 */
export class HoverTracker {
  readonly #host: InputHost;
  readonly #client: HoverClient;
  /** Outermost first. */
  readonly #entered = new Set<Zone>();
  #pointer: RawPointer | null = null;
  #isOutside = true;
  /** While a button is down, only the pressed view and its ancestors can be hovered. */
  #pressed: readonly Target[] | null = null;
  #isSettling = false;

  constructor(host: InputHost, client: HoverClient) {
    this.#host = host;
    this.#client = client;
  }

  has(zone: Zone): boolean {
    return this.#entered.has(zone);
  }

  /** Notes where the pointer is. Pass `isMove` to send move events too. */
  track(raw: RawPointer, isMove: boolean): void {
    this.#pointer = { ...raw, button: null };
    this.#isOutside = false;
    this.update();
    if (!isMove) return;
    const event = new PralineMouseEvent('mouseMoved', this.#pointer);
    for (const zone of [...this.#entered].reverse()) {
      if (!this.#entered.has(zone)) continue;
      this.#host.guard(() =>
        zone instanceof TrackingArea ? zone[NOTIFY]('move', event) : zone.mouseMoved(event),
      );
    }
  }

  leave(): void {
    this.#isOutside = true;
    this.update();
  }

  confineTo(pressed: Target | null): void {
    this.#pressed = pressed && ancestry(pressed);
  }

  /** Brings everything up to date with the views as they now lie. */
  update(): void {
    const pointer = this.#pointer;
    if (!pointer || this.#isSettling) return;
    this.#isSettling = true;
    let zones = this.#zonesAt(pointer.location);
    for (let round = 0; round < MOST_ROUNDS && this.#sendChanges(zones, pointer); round++) {
      zones = this.#zonesAt(pointer.location);
    }
    this.#isSettling = false;
    // A drag keeps the cursor that it began with.
    if (!this.#pressed) this.#host.guard(() => this.#showHints(zones, pointer.location));
  }

  /** Outermost first, each view before its own areas. */
  #zonesAt(location: Point): Zone[] {
    const host = this.#host;
    const hit = this.#isOutside ? null : (host.hitTest(location) as HoverTarget | null);
    const zones: Zone[] = [];
    for (const view of ancestry(hit).reverse()) {
      if (this.#pressed && !this.#pressed.includes(view)) break;
      zones.push(view);
      if (view.trackingAreas.length === 0) continue;
      const point = view.convertPointFrom(location, null);
      for (const area of view.trackingAreas) {
        const isActive =
          area.activeWhen === 'always' ||
          (host.isInKeyWindow(view) &&
            (area.activeWhen === 'keyWindow' || host.firstResponder === view));
        if (isActive && rectContains(area.rect ?? view.bounds, point)) zones.push(area);
      }
    }
    return zones;
  }

  /** Returns whether anything changed. */
  #sendChanges(zones: readonly Zone[], pointer: RawPointer): boolean {
    const left = [...this.#entered].filter((zone) => !zones.includes(zone)).reverse();
    const joined = zones.filter((zone) => !this.#entered.has(zone));
    for (const zone of left) {
      this.#entered.delete(zone);
      this.#send(zone, new PralineMouseEvent('mouseExited', pointer));
    }
    for (const zone of joined) {
      // An earlier handler may have removed this view. The next round sees to what is there now.
      if (!(zone instanceof TrackingArea) && !this.#host.isShowing(zone)) break;
      this.#entered.add(zone);
      this.#send(zone, new PralineMouseEvent('mouseEntered', pointer));
    }
    return left.length + joined.length > 0;
  }

  #send(zone: Zone, event: PralineMouseEvent): void {
    const isEntry = event.type === 'mouseEntered';
    if (zone instanceof TrackingArea) {
      this.#host.guard(() => zone[NOTIFY](isEntry ? 'enter' : 'exit', event));
    } else {
      this.#host.guard(() => (isEntry ? zone.mouseEntered(event) : zone.mouseExited(event)));
      this.#host.guard(() => this.#client.hoverDidChange(zone, event));
    }
  }

  /** The innermost cursor and tooltip win. */
  #showHints(zones: readonly Zone[], location: Point): void {
    let cursor: string | null = null;
    for (let index = zones.length - 1; index >= 0 && cursor === null; index--) {
      const zone = zones[index];
      if (zone instanceof TrackingArea) cursor = zone.cursor;
      else if (this.#host.isShowing(zone))
        cursor = zone.cursorAt(zone.convertPointFrom(location, null));
    }
    this.#client.showCursor(cursor ?? 'default');
    const tipOf = (zone: Zone): string | null =>
      (zone instanceof TrackingArea ? null : zone.validationError) ?? zone.toolTip;
    const owner = zones.findLast((zone) => tipOf(zone));
    this.#client.showToolTip(owner ? { owner, text: tipOf(owner) ?? '', location } : null);
  }
}
