import { aBoolean, checkThat, orNull, type Check } from '../../core/checks.js';
import { defineProperties, type OptionsOf } from '../../core/configurable.js';
import { performAction, withValidation, type ActionName } from '../../input/actions.js';
import { findHandler, Responder } from '../../input/responder.js';
import { View, type ViewOptions } from '../../view/view.js';

/** A function, or the name of an action to send up the responder chain. */
export type Action<Sender> =
  // Taken from a method, so that a subclass's control still counts as its base class.
  { perform(sender: Sender): void }['perform'] | ActionName;

export const anAction: Check<never> = checkThat(
  'a function or the name of an action',
  (value) => typeof value === 'function' || typeof value === 'string',
);

export type ControlOptions<Self extends Control> = ViewOptions &
  OptionsOf<Self, 'action' | 'target' | 'isEnabled'>;

const aResponder = checkThat<Responder>('a Responder', (value) => value instanceof Responder);

/** A view that the user works, and that has an action. */
export class Control extends View {
  /** What the control does. A named action also disables the control while nothing handles it. */
  declare action: Action<this> | null;
  /** Where a named action starts. Null, the default, starts it at the first responder. */
  declare target: Responder | null;
  declare isEnabled: boolean;

  #isValid = true;
  #stopValidating: (() => void) | null = null;

  static {
    const didChange = (control: Control): void => control.#watchAction();
    defineProperties(this, {
      action: { initial: null, check: orNull(anAction), didChange },
      target: { initial: null, check: orNull(aResponder), didChange },
      isEnabled: {
        initial: true,
        check: aBoolean,
        didChange: (control) => control.#availabilityDidChange(),
      },
    });
  }

  constructor(options: ControlOptions<Control> = {}) {
    super();
    this.acceptsFirstResponder = true;
    this.configure(options, Control);
  }

  /** Whether the control is enabled and, if its action is a name, has an enabled handler. */
  get isAvailable(): boolean {
    return this.isEnabled && this.#isValid;
  }

  /** Performs the action, as the user's working the control would. Returns whether there was one. */
  sendAction(): boolean {
    const { action, target } = this;
    if (action === null) return false;
    if (typeof action === 'function') {
      action(this);
      return true;
    }
    if (this.window && !target) return this.window.app.sendAction(action, this);
    return performAction(findHandler(target ?? this, action), this);
  }

  override shouldBecomeFirstResponder(): boolean {
    return this.isAvailable;
  }

  override cursorAt(): string | null {
    return this.cursor ?? 'default';
  }

  #watchAction(): void {
    this.#stopValidating?.();
    this.#stopValidating = null;
    const { action, target } = this;
    if (typeof action !== 'string') return this.#setValid(true);
    this.#stopValidating = this.whileInWindow((window) => {
      const validate = (): void => {
        if (!target) return this.#setValid(window.app.validateAction(action, this).isEnabled);
        const handler = findHandler(target, action);
        this.#setValid(handler !== undefined && withValidation(handler).isEnabled?.() !== false);
      };
      validate();
      return window.on('update', validate);
    });
  }

  #setValid(isValid: boolean): void {
    if (isValid === this.#isValid) return;
    this.#isValid = isValid;
    this.#availabilityDidChange();
  }

  #availabilityDidChange(): void {
    this.invalidateDisplay();
    this.invalidateSemantics();
    if (!this.isEnabled && this.isFirstResponder) this.window?.makeFirstResponder(null);
  }
}
