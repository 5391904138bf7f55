type Effect<Window> = (window: Window) => (() => void) | void;

interface Entry<Window> {
  readonly effect: Effect<Window>;
  release: (() => void) | void;
}

/** The things that one view keeps going for as long as it is in a window. */
export class WindowEffects<Window> {
  readonly #entries = new Set<Entry<Window>>();
  #window: Window | null = null;

  add(effect: Effect<Window>, window: Window | null): () => void {
    const entry: Entry<Window> = { effect, release: window ? effect(window) : undefined };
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
      // An earlier effect may have moved the view again, which has then seen to the rest.
      if (window && window === this.#window && this.#entries.has(entry)) {
        run(() => (entry.release = entry.effect(window)));
      }
    }
  }
}

function release<Window>(entry: Entry<Window>): void {
  const undo = entry.release;
  entry.release = undefined;
  if (typeof undo === 'function') undo();
}
