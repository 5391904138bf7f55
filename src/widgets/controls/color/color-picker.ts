import { parseColor } from '../../../core/color.js';
import type { Invalidation } from '../../../core/configurable.js';
import { insetRect, type Rect } from '../../../core/geometry.js';
import type { LayoutStyle } from '../../../layout/style.js';
import type { LiveOptionsOf } from '../../../model/binding-types.js';
import type { ToolkitKey } from '../../../model/locale/toolkit-strings.js';
import { signal } from '../../../model/signals.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { Semantics } from '../../../view/accessibility/semantics.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import { View } from '../../../view/tree/view.js';
import { TextField } from '../../text/fields/text-field.js';
import { bindPart } from '../bind-part.js';
import { Control, type ControlOptions } from '../control.js';
import { Slider, type SliderOptions } from '../slider.js';
import { drawSample, gradientAcross } from './color-look.js';
import { defineColorProperties, type ColorNotifications } from './color-properties.js';
import { hexOf, hsvaOf, toHex, type Hsva } from './hsva.js';
import { ShadeArea } from './shade-area.js';
import { Swatch } from './swatch.js';

export type ColorPickerOptions = Omit<ControlOptions<ColorPicker>, 'subviews'> &
  LiveOptionsOf<ColorPicker, 'value' | 'allowsAlpha' | 'swatches'>;

const RAINBOW = ['#ff0000', '#ffff00', '#00ff00', '#00ffff', '#0000ff', '#ff00ff', '#ff0000'];

class GradientSlider extends Slider {
  readonly #colors: () => readonly string[];

  constructor(colors: () => readonly string[], options: SliderOptions) {
    super({ step: 1, ...options });
    this.#colors = colors;
  }

  protected override drawTrack(context: DrawingContext, track: Rect): void {
    const rect = insetRect(track, 0, -4);
    drawSample(context, rect, gradientAcross(context, rect, this.#colors()), rect.height / 2);
  }
}

/** Any CSS colour, or hexadecimal digits with no sign before them. */
function readCode(text: string): string | undefined {
  const color = parseColor(text) ?? parseColor(`#${text.trim()}`);
  return color === undefined ? undefined : toHex(color);
}

/** Chooses a colour by shade, hue and opacity, by its code, or from swatches. */
export class ColorPicker extends Control {
  /** @internal */ static override readonly name: string = 'ColorPicker';

  declare readonly notifications: ColorNotifications;

  /** Takes any CSS colour, and gives `#rrggbb`, or `#rrggbbaa` if it is not opaque. */
  declare value: string;
  /** Lets the user choose the opacity. */
  declare allowsAlpha: boolean;
  /** Colours to pick with one click. */
  declare swatches: readonly string[];

  readonly #color = signal<Hsva>({ hue: 0, saturation: 0, brightness: 0, alpha: 1 });
  readonly #area = new ShadeArea(
    () => this.#color.value,
    (shade) => this.#adjust(shade),
  );
  readonly #hue = new GradientSlider(() => RAINBOW, {
    max: 360,
    action: ({ value }) => this.#adjust({ hue: value }),
  });
  readonly #alpha = new GradientSlider(
    () => [0, 1].map((alpha) => hexOf({ ...this.#color.value, alpha })),
    { max: 100, action: ({ value }) => this.#adjust({ alpha: value / 100 }) },
  );
  readonly #code = new TextField({
    validate: (text) => (readCode(text) ? null : toolkitText(this, 'praline.notColor')),
    action: () => this.#takeCode(),
  });
  readonly #swatchRow = new View({
    accessibilityRole: 'radiogroup',
    layout: { flexDirection: 'row', flexWrap: 'wrap', gap: 1 },
  });

  static {
    defineColorProperties(this);
  }

  constructor(options: ColorPickerOptions = {}) {
    super({ acceptsFirstResponder: false });
    this.subviews = [this.#area, this.#hue, this.#alpha, this.#code, this.#swatchRow];
    const names: [View, ToolkitKey][] = [
      [this.#hue, 'praline.hue'],
      [this.#alpha, 'praline.opacity'],
      [this.#code, 'praline.colorCode'],
      [this.#swatchRow, 'praline.swatches'],
    ];
    for (const [view, key] of names) view.bind('accessibilityLabel', () => toolkitText(this, key));
    for (const control of [this.#area, this.#hue, this.#alpha, this.#code] as Control[])
      this.#enableWithPicker(control);
    this.#code.on('endEditing', () => this.#takeCode());
    this.configure(options, ColorPicker);
    for (const name of ['swatches', 'allowsAlpha', 'value']) this.#show(name);
  }

  override defaultLayout(): LayoutStyle {
    return { width: 224, boxSizing: 'content-box', gap: 8 };
  }

  override semantics(): Semantics {
    return { role: 'group', name: toolkitText(this, 'praline.color') };
  }

  override didBecomeFirstResponder(): void {
    this.window?.makeFirstResponder(this.#area);
  }

  protected override propertyDidChange(name: string, affects: Invalidation | undefined): void {
    super.propertyDidChange(name, affects);
    // The base class sets options of its own before there are any fields.
    if (#swatchRow in this) this.#show(name);
  }

  #enableWithPicker(control: Control): void {
    bindPart(this, control, 'isEnabled', () => this.isAvailable);
  }

  /** Brings the parts in step with a property that has changed. */
  #show(name: string): void {
    if (name === 'isEnabled')
      for (const part of [this.#area, this.#hue, this.#alpha, this.#swatchRow])
        part.opacity = this.isEnabled ? 1 : 0.4;
    if (name === 'allowsAlpha') this.#alpha.isHidden = !this.allowsAlpha;
    if (name === 'swatches') {
      const swatches = this.swatches.map((color) => new Swatch(color, () => this.#take(color)));
      for (const swatch of swatches) this.#enableWithPicker(swatch);
      this.#swatchRow.subviews = swatches;
      this.#swatchRow.isHidden = swatches.length === 0;
    }
    if (name !== 'value' && name !== 'swatches') return;
    const color = (this.#color.value = hsvaOf(this.value, this.#color.peek()));
    this.#hue.value = color.hue;
    this.#alpha.value = color.alpha * 100;
    this.#code.value = this.value;
    for (const swatch of this.#swatchRow.subviews as Swatch[])
      swatch.isChecked = swatch.color === this.value;
  }

  #adjust(changes: Partial<Hsva>): void {
    this.#color.value = { ...this.#color.peek(), ...changes };
    this.#choose(hexOf(this.#color.peek()));
  }

  #takeCode(): void {
    const color = readCode(this.#code.value);
    if (color && color !== this.value) this.#take(color);
  }

  #take(color: string): void {
    this.#choose(this.allowsAlpha ? color : color.slice(0, '#rrggbb'.length));
    this.#show('value');
  }

  #choose(value: string): void {
    if (value === this.value) return;
    this.value = value;
    this.emit('change', value);
    this.sendAction();
  }
}
