import { checkThat } from '../../core/checks.js';
import { defineProperties, type OptionsOf } from '../../core/configurable.js';
import { distance } from '../../core/geometry.js';
import { DOUBLE_CLICK_INTERVAL, slopOf } from '../click-counter.js';
import type { PralineMouseEvent } from '../events.js';
import { GestureRecognizer, type GestureOptions } from './gesture-recognizer.js';

export type ClickRecognizerOptions = GestureOptions<ClickRecognizer> &
  OptionsOf<ClickRecognizer, 'clickCount'>;

const aClickCount = checkThat<number>(
  'a whole number from 1 up',
  (value) => Number.isInteger(value) && (value as number) >= 1,
);

/** A click or tap, or several in a row. */
export class ClickRecognizer extends GestureRecognizer {
  /** @internal */ static override readonly name: string = 'ClickRecognizer';

  declare clickCount: number;

  #presses: PralineMouseEvent[] = [];

  static {
    defineProperties(this, { clickCount: { initial: 1, check: aClickCount } });
  }

  constructor(options: ClickRecognizerOptions = {}) {
    super();
    this.configure(options, ClickRecognizer);
  }

  protected override reset(): void {
    this.#presses = [];
  }

  protected override continuesWith(event: PralineMouseEvent): boolean {
    return event.clickCount > 1;
  }

  /** The first click of two must leave room for the second. */
  protected override prevents(other: GestureRecognizer): boolean {
    return !(other instanceof ClickRecognizer && other.clickCount > this.clickCount);
  }

  protected override pointerDown(event: PralineMouseEvent): void {
    this.setTimer(null);
    this.#presses.push(event);
    if (this.pointers.size > 1) this.fail();
  }

  protected override pointerMoved({ location, pointerType }: PralineMouseEvent): void {
    if (distance(location, this.#lastPress.location) > slopOf(pointerType)) this.fail();
  }

  protected override pointerUp({ timestamp }: PralineMouseEvent): void {
    const timeLeft = this.#lastPress.timestamp + DOUBLE_CLICK_INTERVAL - timestamp;
    if (this.#presses.length === this.clickCount) this.recognize();
    else this.setTimer(Math.max(0, timeLeft), () => this.fail());
  }

  get #lastPress(): PralineMouseEvent {
    return this.#presses[this.#presses.length - 1];
  }
}
