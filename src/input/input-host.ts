// The input layer decides who gets an event. Each device has a router: `PointerRouter`,
// `WheelRouter` and `KeyRouter`. An event goes to the monitors, then to gesture recognisers, and
// then up the chain of `Responder`s until one takes it. A key map turns keys into named actions
// first. The routers know the view tree only through the interfaces here.
import type { Clock } from '../core/clock.js';
import type { Point, Rect } from '../core/geometry.js';
import type { DropTarget } from './drop-tracker.js';
import type { BaseEvent, CoordinateSpace, PointerType, PralineEvent } from './events.js';
import type { GestureRecognizer } from './gestures/gesture-recognizer.js';
import type { KeyEquivalent } from './key-router.js';
import { chainFrom, type Responder } from './responder.js';
import type { KeyPlatform } from './shortcut.js';

/** A view, as far as input needs to know one. */
export interface Target extends Responder, CoordinateSpace {
  readonly superview: Target | null;
  readonly bounds: Rect;
  readonly acceptsFirstResponder: boolean;
  readonly focusesOnClick: boolean;
  readonly dropTarget: DropTarget | null;
  keepsDrag(pointerType: PointerType): boolean;
}

/** The view tree, as far as input needs to know it. */
export interface InputHost {
  readonly clock: Clock;
  readonly firstResponder: Target | null;
  /** Where keys and actions start: the first responder or, without one, the content view. */
  readonly chainStart: Responder;
  /** The window that keys go to. */
  readonly window: Responder;
  readonly keyPlatform: KeyPlatform;
  /** The topmost view at a point in the window. */
  hitTest(point: Point): Target | null;
  /** Whether a view is in the window and not hidden. */
  isShowing(target: Target): boolean;
  isInKeyWindow(target: Target): boolean;
  /** Brings a pressed view's window forward. Returns whether it had the keyboard already. */
  raiseWindowOf(target: Target): boolean;
  /** In the order in which to try them. */
  keyEquivalents(isShortcut: boolean): readonly KeyEquivalent[];
  makeFirstResponder(target: Target | null): boolean;
  recognizersOf(target: Target): readonly GestureRecognizer[];
  /** Returns whether a menu opened. */
  openContextMenu(target: Target | null, location: Point): boolean;
  /** Like `guard`, for a reaction that may come from a timer and not from an event. */
  perform(react: () => void): void;
  /** Runs a user's code, and reports what it throws. Returns undefined in that case. */
  guard<Result>(run: () => Result): Result | undefined;
  report(error: unknown): void;
  /** Shows an event to the monitors. Returns whether one of them consumed it. */
  monitor(event: PralineEvent): boolean;
}

/** A view and its ancestors, innermost first. */
export function ancestry<Link extends { readonly superview: Link | null }>(
  view: Link | null,
): Link[] {
  const views: Link[] = [];
  for (let link = view; link; link = link.superview) views.push(link);
  return views;
}

/** Offers an event to one responder. One that throws counts as having taken it. */
export function offer(host: InputHost, event: BaseEvent, send: () => void): boolean {
  event.isPassedOn = false;
  const finished = host.guard(() => (send(), true));
  return !finished || !event.isPassedOn || event.isConsumed;
}

/** Offers an event to each responder in turn, and returns the one that took it. */
export function deliver(
  host: InputHost,
  first: Responder | null,
  event: BaseEvent,
  send: (responder: Responder) => void,
): Responder | null {
  return chainFrom(first).find((responder) => offer(host, event, () => send(responder))) ?? null;
}
