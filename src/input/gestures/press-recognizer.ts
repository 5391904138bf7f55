import { aLength } from '../../core/checks.js';
import { defineProperties, type OptionsOf } from '../../core/configurable.js';
import { distance, ORIGIN } from '../../core/geometry.js';
import { slopOf } from '../click-counter.js';
import type { PralineMouseEvent } from '../events.js';
import { GestureRecognizer, type GestureOptions } from './gesture-recognizer.js';

export type PressRecognizerOptions = GestureOptions<PressRecognizer> &
  OptionsOf<PressRecognizer, 'minimumDuration'>;

/** A press that is held still. Once it has begun, it follows the pointer until the release. */
export class PressRecognizer extends GestureRecognizer {
  /** @internal */ static override readonly name: string = 'PressRecognizer';

  /** Milliseconds; 500 by default. */
  declare minimumDuration: number;

  #start = ORIGIN;

  static {
    defineProperties(this, { minimumDuration: { initial: 500, check: aLength } });
  }

  constructor(options: PressRecognizerOptions = {}) {
    super();
    this.configure(options, PressRecognizer);
  }

  protected override pointerDown({ location }: PralineMouseEvent): void {
    if (this.pointers.size > 1) return this.fail();
    this.#start = location;
    this.setTimer(this.minimumDuration, () => this.advance());
  }

  protected override pointerMoved({ location, pointerType }: PralineMouseEvent): void {
    if (this.isActive) this.advance();
    else if (distance(location, this.#start) > slopOf(pointerType)) this.fail();
  }

  protected override pointerUp(): void {
    if (this.pointers.size === 0) this.finish();
  }
}
