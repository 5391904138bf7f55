import {
  aBoolean,
  aFunction,
  anObject,
  arrayOf,
  checkThat,
  oneOf,
  orNull,
  type Check,
} from '../../core/checks.js';
import { Timer, type Clock } from '../../core/clock.js';
import { Configurable, defineProperties, type OptionsOf } from '../../core/configurable.js';
import { ORIGIN, type Point } from '../../core/geometry.js';
import {
  NO_MODIFIERS,
  type CoordinateSpace,
  type LocatedEvent,
  type Modifiers,
  type MouseButton,
  type PointerType,
  type PralineMouseEvent,
} from '../events.js';
import { JOIN, LEAVE, NOTE, RECEIVE, START } from '../internal-keys.js';

/** A click goes straight to `'ended'`. The action runs at every state but the first and last. */
export type GestureState = 'possible' | 'began' | 'changed' | 'ended' | 'cancelled' | 'failed';

export type GestureAction<Recognizer> = { run(recognizer: Recognizer): void }['run'];

export interface GestureDelegate<Recognizer> {
  /** Asked when the gesture has been seen. False makes the recogniser fail. */
  shouldBegin?(recognizer: Recognizer): boolean;
  shouldRecognizeSimultaneously?(recognizer: Recognizer, other: GestureRecognizer): boolean;
}

export type GestureOptions<Self extends GestureRecognizer> = OptionsOf<
  Self,
  | 'action'
  | 'delegate'
  | 'isEnabled'
  | 'buttons'
  | 'pointerTypes'
  | 'requiresFailureOf'
  | 'simultaneousWith'
>;

/** What a recogniser needs from the arena that it competes in. */
export interface GestureReferee {
  readonly clock: Clock;
  /** Asks to start, now or once the recognisers that must fail first have. */
  request(recognizer: GestureRecognizer, state: 'began' | 'ended'): void;
  /** Runs the action if the state calls for it, and lets others react. */
  stateDidChange(recognizer: GestureRecognizer): void;
}

export const aRecognizer: Check<GestureRecognizer> = checkThat(
  'a gesture recogniser',
  (value) => value instanceof GestureRecognizer,
);

const NONE: readonly never[] = Object.freeze([]);

/**
 * Watches the presses on a view and its subviews for one gesture. The first recogniser to see its
 * gesture wins, and the others fail, unless they are allowed to run together.
 */
export abstract class GestureRecognizer extends Configurable {
  /** @internal */ static override readonly name: string = 'GestureRecognizer';

  declare action: GestureAction<this> | null;
  declare delegate: GestureDelegate<this> | null;
  declare isEnabled: boolean;
  /** `['left']` by default, which includes pens and fingers. */
  declare buttons: readonly MouseButton[];
  declare pointerTypes: readonly PointerType[];
  /** This recogniser waits for those, and fails if one of them succeeds. */
  declare requiresFailureOf: readonly GestureRecognizer[];
  /** It is enough for one of a pair to name the other. */
  declare simultaneousWith: readonly GestureRecognizer[];

  #state: GestureState = 'possible';
  #referee: GestureReferee | null = null;
  #location = ORIGIN;
  #modifiers = NO_MODIFIERS;
  readonly #pointers = new Map<number, Point>();
  readonly #timer = new Timer();

  static {
    const others = { initial: NONE, check: arrayOf((value, what) => aRecognizer(value, what)) };
    defineProperties<GestureRecognizer>(this, {
      action: { initial: null, check: orNull(aFunction) },
      delegate: { initial: null, check: orNull(anObject) },
      isEnabled: { initial: true, check: aBoolean, didChange: (recognizer) => recognizer.cancel() },
      buttons: {
        initial: ['left'],
        check: arrayOf(oneOf('left', 'right', 'middle', 'back', 'forward')),
      },
      pointerTypes: {
        initial: ['mouse', 'pen', 'touch'],
        check: arrayOf(oneOf('mouse', 'pen', 'touch')),
      },
      requiresFailureOf: others,
      simultaneousWith: others,
    });
  }

  get state(): GestureState {
    return this.#state;
  }

  /** Whether a continuous gesture is under way. */
  get isActive(): boolean {
    return this.#state === 'began' || this.#state === 'changed';
  }

  /** The modifier keys at the latest event. */
  get modifiers(): Modifiers {
    return this.#modifiers;
  }

  /** The pointer, or the middle of several, in a view's coordinates or for null the window's. */
  locationIn(view: CoordinateSpace | null): Point {
    return view ? view.convertPointFrom(this.#location, null) : this.#location;
  }

  /** Gives up the present gesture. One that had begun reports `'cancelled'`. */
  cancel(): void {
    if (this.isActive) this.#moveTo('cancelled');
    else this.fail();
  }

  // For subclasses

  /** Where each pointer that is down lies in the window, in the order they came. */
  protected get pointers(): ReadonlyMap<number, Point> {
    return this.#pointers;
  }

  protected abstract pointerDown(event: PralineMouseEvent): void;

  protected abstract pointerMoved(event: PralineMouseEvent, previous: Point): void;

  /** The pointer has already left `pointers`. */
  protected abstract pointerUp(event: PralineMouseEvent): void;

  /** Forgets the last gesture, before a new one. */
  protected reset(): void {}

  /** Whether a new press can be the next part of a gesture that has no pointer down just now. */
  protected continuesWith(_event: PralineMouseEvent): boolean {
    return false;
  }

  /** Whether this recogniser's success ends another's chances. */
  protected prevents(_other: GestureRecognizer): boolean {
    return true;
  }

  /** Reports a gesture that is over at once. */
  protected recognize(): void {
    if (this.#state === 'possible') this.#referee?.request(this, 'ended');
  }

  /** Starts a continuous gesture, or reports a change in it. */
  protected advance(): void {
    if (this.isActive) this.#moveTo('changed');
    else if (this.#state === 'possible') this.#referee?.request(this, 'began');
  }

  /** Ends a continuous gesture, or fails if it never began. */
  protected finish(): void {
    if (this.isActive) this.#moveTo('ended');
    else this.fail();
  }

  protected fail(): void {
    if (this.#state === 'possible') this.#moveTo('failed');
  }

  /** Sets the recogniser's one timer, or with null clears it. It stops with the gesture. */
  protected setTimer(delay: number | null, callback: () => void = () => {}): void {
    if (delay === null || !this.#referee) this.#timer.stop();
    else this.#timer.start(this.#referee.clock, delay, callback);
  }

  // For the arena

  /** @internal */
  [JOIN](referee: GestureReferee): void {
    this.#referee = referee;
    this.#state = 'possible';
    this.#pointers.clear();
    this.reset();
  }

  /** @internal */
  [LEAVE](): void {
    this.#referee = null;
    this.#state = 'possible';
  }

  /** @internal */
  [START](state: 'began' | 'ended'): void {
    this.#moveTo(state);
  }

  /** @internal */
  [NOTE](event: LocatedEvent, location: Point): void {
    const { shiftKey, ctrlKey, altKey, metaKey } = event;
    this.#modifiers = { shiftKey, ctrlKey, altKey, metaKey };
    this.#location = location;
  }

  /** @internal */
  [RECEIVE](event: PralineMouseEvent): void {
    const pointers = this.#pointers;
    const previous = pointers.get(event.pointerId) ?? event.location;
    const mean = (axis: 'x' | 'y'): number =>
      [...pointers.values()].reduce((sum, point) => sum + point[axis], 0) / pointers.size;
    pointers.set(event.pointerId, event.location);
    this[NOTE](event, { x: mean('x'), y: mean('y') });
    if (event.type === 'mouseDown') return this.pointerDown(event);
    if (event.type === 'mouseDragged') return this.pointerMoved(event, previous);
    pointers.delete(event.pointerId);
    if (event.isCancelled) this.cancel();
    else this.pointerUp(event);
  }

  #moveTo(state: GestureState): void {
    if (!this.#referee) return;
    this.#state = state;
    if (!this.isActive) this.#timer.stop();
    this.#referee.stateDidChange(this);
  }
}
