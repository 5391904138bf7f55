import type { Check } from '../../core/checks.js';
import { messageOf } from '../../core/errors.js';

/**
 * What lies behind a widget's `savedState`. It comes from storage, so whatever is wrong with it
 * gives a warning and null, and never an error.
 */
export class SavedState<State extends { readonly version: number }> {
  readonly #owner: object;
  readonly #version: State['version'];
  readonly #check: Check<State>;
  readonly #warnings = new Set<string>();
  #value: State | null = null;

  /** `check` returns a frozen copy. */
  constructor(owner: object, version: State['version'], check: Check<State>) {
    this.#owner = owner;
    this.#version = version;
    this.#check = check;
  }

  get value(): State | null {
    return this.#value;
  }

  /** Returns whether that has changed the value. */
  take(state: unknown): boolean {
    const value = this.#read(state);
    if (JSON.stringify(value) === JSON.stringify(this.#value)) return false;
    this.#value = value;
    return true;
  }

  /** Warns that the state is not used. `cause` goes on from "The saved state". */
  refuse(cause: string): null {
    this.warn(`${cause}, so the defaults are used`);
    return null;
  }

  /** Gives each warning once. */
  warn(problem: string): void {
    if (!this.#warnings.has(problem)) console.warn(`The saved state of ${this.#owner} ${problem}.`);
    this.#warnings.add(problem);
  }

  #read(state: unknown): State | null {
    if (state === null) return null;
    const { version } = Object(state) as { version?: unknown };
    if (typeof version === 'number' && version > this.#version)
      return this.refuse('comes from a newer version');
    try {
      return this.#check(state, () => 'savedState');
    } catch (error) {
      return this.refuse(`is corrupt (${messageOf(error).replace(/\.$/, '')})`);
    }
  }
}
