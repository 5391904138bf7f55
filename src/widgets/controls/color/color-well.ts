import { Minus } from 'lucide';
import { insetRect } from '../../../core/geometry.js';
import type { LiveOptionsOf } from '../../../model/binding-types.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { Semantics } from '../../../view/accessibility/semantics.js';
import { BINDING_BEHAVIOUR } from '../../../view/internal-keys.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { BindingBehaviour } from '../../../view/tree/view-bindings.js';
import type { FocusRing, Measurement } from '../../../view/tree/view.js';
import { Popover } from '../../windows/popover.js';
import { bindPart } from '../bind-part.js';
import { bezelRing, drawBezel } from '../button-look.js';
import type { ControlOptions } from '../control.js';
import { PRESS_STATE } from '../internal-keys.js';
import { Pressable } from '../pressable.js';
import { drawSample } from './color-look.js';
import { ColorPicker } from './color-picker.js';
import { defineColorProperties, type ColorNotifications } from './color-properties.js';

export type ColorWellOptions = ControlOptions<ColorWell> &
  LiveOptionsOf<ColorWell, 'value' | 'allowsAlpha' | 'swatches'>;

const WIDTH = 44;

/** Shows a colour, and opens a `ColorPicker` in a popover to change it. */
export class ColorWell extends Pressable {
  /** @internal */ static override readonly name: string = 'ColorWell';

  declare readonly notifications: ColorNotifications;

  /** Takes any CSS colour, and gives `#rrggbb`, or `#rrggbbaa` if it is not opaque. */
  declare value: string;
  /** Lets the user choose the opacity. */
  declare allowsAlpha: boolean;
  /** Colours that the picker offers for one click. */
  declare swatches: readonly string[];

  #popover: Popover | null = null;
  /** Whether it is bound to a selection whose objects differ in colour. */
  #isMixed = false;

  static {
    defineColorProperties(this);
  }

  constructor(options: ColorWellOptions = {}) {
    super();
    this.configure(options, ColorWell);
  }

  /** Opens the picker, unless the well is unavailable. */
  performClick(): void {
    if (!this.isAvailable || this.#popover?.isOpen) return;
    const picker = new ColorPicker({ layout: { padding: 12 } });
    bindPart(this, picker, 'value', () => this.value);
    bindPart(this, picker, 'allowsAlpha', () => this.allowsAlpha);
    bindPart(this, picker, 'swatches', () => this.swatches);
    bindPart(this, picker, 'isEnabled', () => this.isAvailable);
    picker.on('change', (value) => {
      this.#setMixed(false);
      this.value = value;
      this.emit('change', value);
      this.sendAction();
    });
    const title = this.accessibilityLabel ?? toolkitText(this, 'praline.color');
    const redraw = (): void => this.didChange('isOpen', 'display');
    this.#popover = new Popover({ title, contentView: picker });
    void this.#popover.show(this).then(redraw);
    redraw();
  }

  override measure(): Measurement {
    return this.measureAroundText(WIDTH, this.theme.controlHeight);
  }

  override draw(context: DrawingContext): void {
    const { bounds, theme, [PRESS_STATE]: pressState, isAvailable } = this;
    const isPressed = pressState.isPressed || this.#isOpen;
    drawBezel(context, bounds, theme, 'standard', { ...pressState, isPressed });
    if (this.#isMixed)
      return context.drawIcon(
        Minus,
        insetRect(bounds, 4),
        isAvailable ? 'secondaryText' : 'disabledText',
      );
    context.withOpacity(isAvailable ? 1 : 0.4, () =>
      drawSample(context, insetRect(bounds, 4), this.value, Math.max(0, theme.cornerRadius - 3)),
    );
  }

  override focusRing(isKeyboardInUse: boolean): FocusRing | null {
    return isKeyboardInUse ? bezelRing(this.bounds, this.theme) : null;
  }

  override semantics(): Semantics {
    return {
      role: 'button',
      name: toolkitText(this, 'praline.color'),
      description: this.#isMixed ? toolkitText(this, 'praline.multipleValues') : this.value,
      hasDialog: true,
      isExpanded: this.#isOpen,
      isDisabled: !this.isAvailable,
      press: () => this.performClick(),
    };
  }

  /** @internal */
  override get [BINDING_BEHAVIOUR](): BindingBehaviour {
    return {
      standIn: (property, absence, placeholder) => {
        if (property === 'value')
          this.#setMixed(absence === 'multipleValues' && placeholder === undefined);
        return placeholder;
      },
    };
  }

  #setMixed(isMixed: boolean): void {
    if (isMixed === this.#isMixed) return;
    this.#isMixed = isMixed;
    this.didChange('isMixed', 'display');
  }

  get #isOpen(): boolean {
    return this.#popover?.isOpen ?? false;
  }
}
