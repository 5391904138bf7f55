import { checkThat, orNull } from '../core/checks.js';
import { defineProperties, type OptionsOf } from '../core/configurable.js';
import { Responder } from '../input/responder.js';
import { Window } from './window.js';

export type WindowControllerOptions = OptionsOf<
  WindowController,
  'window' | 'actions' | 'undoManager'
>;

const aWindow = checkThat<Window>('a Window', (value) => value instanceof Window);

/** Follows a window in the responder chain, ahead of the app. */
export class WindowController extends Responder {
  /** A window has one controller, so this takes it from any other. */
  declare window: Window | null;

  static {
    defineProperties(this, {
      window: {
        initial: null,
        check: orNull(aWindow),
        didChange(controller, previous) {
          previous?.setController(null);
          const { window } = controller;
          if (window?.windowController) window.windowController.window = null;
          window?.setController(controller);
        },
      },
    });
  }

  constructor(options: WindowControllerOptions = {}) {
    super();
    this.configure(options, WindowController);
  }

  override get nextResponder(): Responder | null {
    return this.window?.app ?? null;
  }
}
