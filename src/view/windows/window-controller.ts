import { checkThat, orNull } from '../../core/checks.js';
import { defineProperties, type OptionsOf } from '../../core/configurable.js';
import { PralineError } from '../../core/errors.js';
import { Responder } from '../../input/responder.js';
import { anApp, type App } from '../app/app.js';
import { PRESENT, SET_CONTROLLER, STAGE } from '../internal-keys.js';
import { Window } from './window.js';

export type WindowControllerOptions = OptionsOf<
  WindowController,
  'window' | 'actions' | 'undoManager'
>;

const aWindow = checkThat<Window>('a Window', (value) => value instanceof Window);

/** Follows a window in the responder chain, ahead of the app. */
export class WindowController extends Responder {
  /** @internal */ static override readonly name: string = 'WindowController';

  /** A window has one controller, so this takes it from any other. */
  declare window: Window | null;

  static {
    defineProperties(this, {
      window: {
        initial: null,
        check: orNull(aWindow),
        didChange(controller, previous) {
          previous?.[SET_CONTROLLER](null);
          const { window } = controller;
          if (window?.windowController) window.windowController.window = null;
          window?.[SET_CONTROLLER](controller);
        },
      },
    });
  }

  constructor(options: WindowControllerOptions = {}) {
    super();
    this.configure(options, WindowController);
  }

  override get nextResponder(): Responder | null {
    return this.window?.[STAGE]?.app ?? null;
  }

  /** Override this to build the window when it is first shown. */
  loadWindow(): Window | null {
    return null;
  }

  /** Opens the window, or brings it forward if it is open, and makes it key. */
  showWindow(app: App): void {
    anApp(app, () => `The argument of ${this}.showWindow`);
    const window = (this.window ??= this.loadWindow());
    if (window) return window[PRESENT](app);
    const message = `${this} has no window to show. Give it a window, or override loadWindow.`;
    throw new PralineError('invalid-value', message);
  }
}
