import type { Clock } from './clock.js';
import { messageOf } from './errors.js';
import { ERROR_PERIOD, MAX_ALIKE_ERRORS, MAX_ERRORS } from './limits.js';

/** Errors are alike if their messages differ only in numbers, as those of a table's rows would. */
const kindOf = (error: unknown): string => messageOf(error).slice(0, 200).replace(/\d+/g, '0');

/**
 * Stands before `onError`, so that a callback that fails for every row or in every frame neither
 * floods it nor crowds out other errors.
 */
export class ErrorGate {
  readonly #clock: Clock;
  readonly #onError: (error: unknown) => void;
  readonly #counts = new Map<string, number>();
  #total = 0;
  #periodStart = -Infinity;
  #hasWarned = false;

  constructor(clock: Clock, onError: (error: unknown) => void) {
    this.#clock = clock;
    this.#onError = onError;
  }

  report(error: unknown): void {
    this.#renewPeriod();
    const kind = kindOf(error);
    const count = this.#counts.get(kind) ?? 0;
    if (count >= MAX_ALIKE_ERRORS || this.#total >= MAX_ERRORS) return this.#warn(error);
    this.#counts.set(kind, count + 1);
    this.#total++;
    this.#onError(error);
  }

  #renewPeriod(): void {
    const now = this.#clock.now();
    if (now - this.#periodStart < ERROR_PERIOD) return;
    this.#periodStart = now;
    this.#counts.clear();
    this.#total = 0;
    this.#hasWarned = false;
  }

  #warn(error: unknown): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    console.warn(
      `Errors keep coming, so repeats are kept from onError for up to ${ERROR_PERIOD / 1000} seconds. ` +
        `The first of those: ${messageOf(error)}`,
    );
  }
}
