import type { Clock } from '../../core/clock.js';
import type { PralineMouseEvent, PralineWheelEvent } from '../events.js';
import { ancestry, type InputHost, type Target } from '../input-host.js';
import { JOIN, LEAVE, RECEIVE, RECEIVE_WHEEL, START } from '../internal-keys.js';
import type { GestureRecognizer, GestureReferee } from './gesture-recognizer.js';
import { MagnifyRecognizer, TwoFingerRecognizer } from './two-finger-recognizers.js';

/** A recogniser's part in the present contest. */
interface Entry {
  readonly view: Target;
  /** The presses that it follows. */
  readonly presses: Set<string>;
  /** Whether a subview keeps its drags to itself. */
  isVetoed: boolean;
  /** What it has asked to become, while it waits for others to fail. */
  waitsFor: 'began' | 'ended' | null;
}

const pressOf = ({ pointerId, button }: PralineMouseEvent): string => `${pointerId} ${button}`;

/** Decides between the recognisers of a pressed view and of its ancestors. Inner ones go first. */
export class GestureArena implements GestureReferee {
  readonly #host: InputHost;
  readonly #gestureDidBegin: () => void;
  readonly #entries = new Map<GestureRecognizer, Entry>();

  /** `gestureDidBegin` is called as a continuous gesture takes the pointer over from the views. */
  constructor(host: InputHost, gestureDidBegin: () => void) {
    this.#host = host;
    this.#gestureDidBegin = gestureDidBegin;
  }

  get clock(): Clock {
    return this.#host.clock;
  }

  get hasActiveGesture(): boolean {
    return [...this.#entries.keys()].some((recognizer) => recognizer.isActive);
  }

  get awaitsTwoFingers(): boolean {
    return [...this.#entries].some(
      ([recognizer, { presses }]) => recognizer instanceof TwoFingerRecognizer && presses.size > 1,
    );
  }

  /** Ends the gestures that a new press cannot be part of. Call it before anything else sees the press. */
  willPress(event: PralineMouseEvent, hit: Target | null): void {
    const views = ancestry(hit);
    for (const [recognizer, { presses, view, waitsFor }] of [...this.#entries]) {
      if (presses.size > 0 || waitsFor) continue;
      if (!views.includes(view) || !recognizer['continuesWith'](event)) recognizer['finish']();
    }
  }

  /** Returns whether any recogniser follows the press. */
  press(event: PralineMouseEvent, hit: Target | null): boolean {
    let isVetoed = false;
    let isFollowed = false;
    for (const view of ancestry(hit)) {
      for (const recognizer of this.#host.recognizersOf(view)) {
        const { isEnabled, buttons, pointerTypes } = recognizer;
        if (!isEnabled || !event.button || !buttons.includes(event.button)) continue;
        if (!pointerTypes.includes(event.pointerType)) continue;
        const entry = this.#enter(recognizer, view);
        entry.presses.add(pressOf(event));
        entry.isVetoed ||= isVetoed;
        isFollowed = true;
      }
      isVetoed ||= this.#host.guard(() => view.keepsDrag(event.pointerType)) ?? false;
    }
    this.send(event);
    return isFollowed;
  }

  /** Passes on any event of a press to the recognisers that follow it. */
  send(event: PralineMouseEvent): void {
    const press = pressOf(event);
    for (const [recognizer, entry] of [...this.#entries]) {
      if (!entry.presses.has(press)) continue;
      if (!this.#host.isShowing(entry.view) && !recognizer.isActive) recognizer.cancel();
      const isListening =
        recognizer.state === 'possible' ? entry.waitsFor !== 'ended' : recognizer.isActive;
      if (isListening) this.#host.guard(() => recognizer[RECEIVE](event));
      if (event.type === 'mouseUp') entry.presses.delete(press);
    }
    this.#sweep();
  }

  /** Offers a wheel event with Control held to the magnify recognisers. Returns whether one took it. */
  pinch(event: PralineWheelEvent, hit: Target | null): boolean {
    for (const view of ancestry(hit)) {
      for (const recognizer of this.#host.recognizersOf(view)) {
        if (!(recognizer instanceof MagnifyRecognizer) || !recognizer.isEnabled) continue;
        this.#enter(recognizer, view);
        recognizer[RECEIVE_WHEEL](event);
        if (recognizer.isActive) return true;
      }
    }
    return false;
  }

  cancelAll(): void {
    this.#knockOut([...this.#entries.keys()]);
  }

  request(recognizer: GestureRecognizer, state: 'began' | 'ended'): void {
    const entry = this.#entries.get(recognizer);
    if (!entry) return;
    const others = [...this.#entries.keys()].filter((other) => other !== recognizer);
    const required = others.filter((other) => recognizer.requiresFailureOf.includes(other));
    entry.waitsFor = required.some((other) => other.state === 'possible') ? state : null;
    if (entry.waitsFor) return;

    const rivals = others.filter((other) => !this.#mayRunTogether(recognizer, other));
    const mayBegin =
      this.#host.isShowing(entry.view) &&
      !(entry.isVetoed && state === 'began') &&
      required.every((other) => other.state === 'failed') &&
      !rivals.some((other) => other.isActive) &&
      this.#host.guard(() => recognizer.delegate?.shouldBegin?.(recognizer) !== false);
    if (!mayBegin) return recognizer.cancel();

    const dependents = others.filter((other) => other.requiresFailureOf.includes(recognizer));
    this.#knockOut([...dependents, ...rivals.filter((other) => recognizer['prevents'](other))]);
    if (state === 'began') this.#gestureDidBegin();
    if (recognizer.state === 'possible') recognizer[START](state);
  }

  stateDidChange(recognizer: GestureRecognizer): void {
    if (recognizer.state !== 'failed') this.#host.perform(() => recognizer.action?.(recognizer));
    else {
      for (const [other, { waitsFor }] of [...this.#entries]) {
        const wasWaiting =
          waitsFor && other.state === 'possible' && other.requiresFailureOf.includes(recognizer);
        if (wasWaiting) this.request(other, waitsFor);
      }
    }
    this.#sweep();
  }

  /** All stop waiting first, or one's failure would set off another. */
  #knockOut(losers: readonly GestureRecognizer[]): void {
    for (const [recognizer, entry] of this.#entries)
      if (losers.includes(recognizer)) entry.waitsFor = null;
    for (const loser of losers) loser.cancel();
  }

  #enter(recognizer: GestureRecognizer, view: Target): Entry {
    let entry = this.#entries.get(recognizer);
    if (!entry) {
      entry = { view, presses: new Set(), isVetoed: false, waitsFor: null };
      this.#entries.set(recognizer, entry);
      recognizer[JOIN](this);
    }
    return entry;
  }

  /** A recogniser that is done stays in, deaf, until its pointers are up. */
  #sweep(): void {
    for (const [recognizer, { presses }] of this.#entries) {
      if (presses.size > 0 || recognizer.state === 'possible' || recognizer.isActive) continue;
      this.#entries.delete(recognizer);
      recognizer[LEAVE]();
    }
  }

  #mayRunTogether(a: GestureRecognizer, b: GestureRecognizer): boolean {
    const allows = (one: GestureRecognizer, other: GestureRecognizer): boolean =>
      one.simultaneousWith.includes(other) ||
      this.#host.guard(() => one.delegate?.shouldRecognizeSimultaneously?.(one, other)) === true;
    return allows(a, b) || allows(b, a);
  }
}
