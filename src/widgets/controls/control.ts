import { aBoolean, orNull } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import type { Point } from '../../core/geometry.js';
import { anAction, performAction, type Action, type ActionState } from '../../input/actions.js';
import type { PralineMouseEvent } from '../../input/events.js';
import { aResponder, findHandler, type Responder } from '../../input/responder.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import type { Font } from '../../text/font.js';
import { BINDINGS_DID_CHANGE, BINDING_STATUS } from '../../view/internal-keys.js';
import { View, type Measurement, type ViewOptions } from '../../view/tree/view.js';

export type ControlOptions<Self extends Control> = ViewOptions &
  LiveOptionsOf<Self, 'action' | 'target' | 'isEnabled'>;

/** A view that the user works, and that has an action. */
export class Control extends View {
  /** @internal */ static override readonly name: string = 'Control';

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

  /** Whether the control is enabled, has something to edit if it is bound, and has a handler if its action is a name. */
  get isAvailable(): boolean {
    return (
      this.isEnabled && !this[BINDING_STATUS]?.isLocked && (this.#isValid || !this.needsHandler)
    );
  }

  /** False for a control that is of use even while nothing handles its action. */
  protected get needsHandler(): boolean {
    return true;
  }

  /** @internal */
  override [BINDINGS_DID_CHANGE](): void {
    super[BINDINGS_DID_CHANGE]();
    if (this[BINDING_STATUS]?.isLocked && this.isFirstResponder)
      this.window?.makeFirstResponder(null);
  }

  /** Performs the action, as the user's working the control would. Returns whether there was one. */
  sendAction(): boolean {
    const { action, target } = this;
    if (action === null) return false;
    if (typeof action === 'function') {
      const { window } = this;
      const result: unknown = action(this);
      if (window) window.app.reportRejection(result);
      return true;
    }
    if (this.window) return this.window.app.sendAction(action, { sender: this, target });
    return performAction(findHandler(target ?? this, action), this);
  }

  override shouldBecomeFirstResponder(): boolean {
    return this.isAvailable;
  }

  override cursorAt(_point: Point): string | null {
    return this.cursor ?? 'default';
  }

  override mouseEntered(_event: PralineMouseEvent): void {
    this.invalidateDisplay();
  }

  override mouseExited(_event: PralineMouseEvent): void {
    this.invalidateDisplay();
  }

  /** Hears what the handler of a named action says, each time that it is asked. */
  protected didValidateAction(_state: ActionState): void {}

  /** The measurement of a control that has one line of text, or would, in its middle. */
  protected measureAroundText(width: number, leastHeight: number, font?: Font): Measurement {
    const text = this.measureText('', { font });
    const height = Math.max(leastHeight, text.height + 4);
    return {
      width,
      height,
      baseline: (height - text.height) / 2 + text.baseline,
      isCentered: true,
    };
  }

  #watchAction(): void {
    this.#stopValidating?.();
    this.#stopValidating = null;
    const { action, target } = this;
    if (typeof action !== 'string') return this.#setValid(true);
    this.#stopValidating = this.whileInWindow((window) => {
      const validate = (): void => {
        const state = window.app.validateAction(action, { sender: this, target });
        this.#setValid(state.isEnabled);
        this.didValidateAction(state);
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
