import { effect, signal, untracked, type Signal } from '@preact/signals-core';
import type { Configurable } from '../core/configurable.js';
import { ON_ANY_CHANGE } from '../core/internal-keys.js';

/** Stands for state that is kept outside any signal. */
export class Revision {
  readonly #count: Signal<number> = signal(0);

  /** Makes the computed value or effect that is running depend on the state. */
  track(): void {
    void this.#count.value;
  }

  advance(): void {
    this.#count.value = this.#count.peek() + 1;
  }
}

const revisions = new WeakMap<Configurable, Revision>();

/** Depends on every property of a view or controller. Those that nobody tracks pay nothing. */
export function trackConfigurable(object: Configurable): void {
  let revision = revisions.get(object);
  if (!revision) {
    const created = (revision = new Revision());
    revisions.set(object, created);
    object[ON_ANY_CHANGE] = () => created.advance();
  }
  revision.track();
}

/** Runs some work, and calls back once when anything observable that it read has changed. */
export class Dependencies {
  #stop: (() => void) | null = null;

  /** Replaces what was read before. */
  collect<Result>(work: () => Result, didChange: () => void): Result {
    this.release();
    let outcome = null as { result: Result } | { error: unknown } | null;
    this.#stop = effect(() => {
      if (outcome) return untracked(didChange);
      try {
        outcome = { result: work() };
      } catch (error) {
        outcome = { error };
      }
    });
    if (outcome && 'result' in outcome) return outcome.result;
    throw outcome?.error;
  }

  release(): void {
    this.#stop?.();
    this.#stop = null;
  }
}
