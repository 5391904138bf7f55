import type { Rect } from '../../core/geometry.js';
import { FOCUS, ROOT_VIEW } from '../../view/internal-keys.js';
import type { View } from '../../view/tree/view.js';
import type { Window } from '../../view/windows/window.js';
import { shelfFrame } from './window-geometry.js';

type Minimizable = Window & { readonly isMinimized?: boolean };

/** Where a window goes while it is minimised, and what becomes of its keyboard. */
export class WindowShelving {
  readonly #window: Minimizable;
  readonly #restoreButton: View;
  #firstResponder: View | null = null;

  constructor(window: Minimizable, restoreButton: View) {
    this.#window = window;
    this.#restoreButton = restoreButton;
  }

  /** Null while the window is not on the shelf. */
  get frame(): Rect | null {
    const window = this.#window;
    if (!window.isMinimized || !window.isOpen) return null;
    const shelved = window.app.stage.windows.all.filter((other: Minimizable) => other.isMinimized);
    return shelfFrame(
      shelved.indexOf(window),
      window.app.window.frame,
      window[ROOT_VIEW].direction,
    );
  }

  /** Call when `isMinimized` has changed. `arrange` hides or shows the content. */
  follow(arrange: () => void): void {
    const window = this.#window;
    const previous = this.#firstResponder;
    this.#firstResponder = window.isMinimized ? window.firstResponder : null;
    if (!window.isOpen) return;
    const { stage } = window.app;
    window[FOCUS].drop();
    arrange();
    stage.layoutIfNeeded();
    window[FOCUS].start(window.isMinimized ? this.#restoreButton : previous, 'program');
    if (window.isMinimized) stage.windows.deactivate(window);
    stage.focus.announce();
  }
}
