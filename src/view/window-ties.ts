import type { Window } from './window.js';

/** Sets something up for a window, and may return the function that takes it down. */
export type WindowTie = (window: Window) => (() => void) | void;

interface Entry {
  readonly tie: WindowTie;
  release: (() => void) | void;
}

/** The things that one view keeps going for as long as it is in a window. */
export class WindowTies {
  readonly #entries = new Set<Entry>();
  #window: Window | null = null;

  add(tie: WindowTie, window: Window | null): () => void {
    const entry: Entry = { tie, release: window ? tie(window) : undefined };
    this.#window = window;
    this.#entries.add(entry);
    return () => {
      if (this.#entries.delete(entry)) release(entry);
    };
  }

  moveTo(window: Window | null, run: (hook: () => void) => void): void {
    this.#window = window;
    for (const entry of [...this.#entries]) {
      run(() => release(entry));
      // An earlier tie may have moved the view again, which has then seen to the rest.
      if (window && window === this.#window && this.#entries.has(entry)) {
        run(() => (entry.release = entry.tie(window)));
      }
    }
  }
}

function release(entry: Entry): void {
  const undo = entry.release;
  entry.release = undefined;
  if (typeof undo === 'function') undo();
}
