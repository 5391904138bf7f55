import { Timer, type Clock } from '../../../core/clock.js';

const PHASE = 530;

/** After this many phases without an edit the caret stays on, so that the app can come to rest. */
const MOST_PHASES = 20;

/** Turns a caret on and off. */
export class CaretBlink {
  readonly #timer = new Timer();
  #phase = 0;

  get isOn(): boolean {
    return this.#phase % 2 === 0;
  }

  restart(clock: Clock, didChange: () => void): void {
    const advance = (): void => {
      if (++this.#phase < MOST_PHASES) this.#timer.start(clock, PHASE, advance);
      didChange();
    };
    this.#phase = 0;
    this.#timer.start(clock, PHASE, advance);
  }

  stop(): void {
    this.#phase = 0;
    this.#timer.stop();
  }
}
