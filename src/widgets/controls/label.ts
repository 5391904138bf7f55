import { aBoolean, aMaximum, aString, oneOf } from '../../core/checks.js';
import { aColor, type Color } from '../../core/color-tokens.js';
import { defineProperties, type Invalidation } from '../../core/configurable.js';
import type { Size } from '../../core/geometry.js';
import type { PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import type { LayoutStyle } from '../../layout/style.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import type { DrawingContext, TextOptions } from '../../render/drawing-context.js';
import { aTruncation } from '../../render/typesetter.js';
import { aTextDirection, type TextDirection } from '../../text/bidi.js';
import { aFont, type Font } from '../../text/font.js';
import { anAlignment, type TextAlignment } from '../../text/text-layout.js';
import type { Truncation } from '../../text/truncate.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import { QUICK_MEASURE } from '../../view/frame/flex-items.js';
import { NODE } from '../../view/internal-keys.js';
import { toolkitText } from '../../view/tree/toolkit-text.js';
import {
  View,
  type Measurement,
  type ViewNotifications,
  type ViewOptions,
} from '../../view/tree/view.js';
import { LabelEditing } from '../text/fields/label-editing.js';

export interface LabelNotifications extends ViewNotifications {
  /** The user has edited the text. */
  change: string;
}

export type LabelOptions = ViewOptions &
  LiveOptionsOf<
    Label,
    | 'text'
    | 'font'
    | 'color'
    | 'alignment'
    | 'verticalAlignment'
    | 'maxLines'
    | 'truncation'
    | 'textDirection'
    | 'isSelectable'
    | 'isEditable'
  >;

/** A piece of text. */
export class Label extends View {
  /** @internal */ static override readonly name: string = 'Label';

  declare readonly notifications: LabelNotifications;

  declare text: string;
  declare font: Font;
  declare color: Color;
  declare alignment: TextAlignment;
  declare verticalAlignment: 'top' | 'center' | 'bottom';
  /** 1 by default. More lets the text wrap; `Infinity` sets no limit. */
  declare maxLines: number;
  declare truncation: Truncation;
  declare textDirection: TextDirection;
  /** Lets the user select and copy the text. */
  declare isSelectable: boolean;
  /** Has a double click, Return or F2 edit the text. Return or leaving commits, and Escape cancels. */
  declare isEditable: boolean;

  #editing: LabelEditing | null = null;

  static {
    defineProperties(this, {
      text: { initial: '', check: aString, affects: 'size' },
      font: { initial: Object.freeze({}), check: aFont, affects: 'size' },
      color: { initial: 'text', check: aColor, affects: 'display' },
      alignment: { initial: 'start', check: anAlignment, affects: 'display' },
      verticalAlignment: {
        initial: 'top',
        check: oneOf('top', 'center', 'bottom'),
        affects: 'size',
      },
      maxLines: { initial: 1, check: aMaximum, affects: 'size' },
      truncation: { initial: 'end', check: aTruncation, affects: 'size' },
      textDirection: { initial: 'auto', check: aTextDirection, affects: 'size' },
      isSelectable: { initial: false, check: aBoolean, affects: 'layout' },
      isEditable: {
        initial: false,
        check: aBoolean,
        affects: 'layout',
        didChange: (label) => (label.acceptsFirstResponder = label.isEditable),
      },
    });
  }

  constructor(options: LabelOptions = {}) {
    super();
    this.configure(options, Label);
  }

  /** Opens the editor of an editable label. */
  beginEditing(): void {
    if (this.isEditable) (this.#editing ??= new LabelEditing(this)).begin();
  }

  /** In a row a label gives way, by wrapping or truncating, before it pushes its neighbours out. */
  override defaultLayout(axis: 'row' | 'column'): LayoutStyle | null {
    return axis === 'row' ? { flexShrink: 1 } : null;
  }

  override measure(available: Size): Measurement {
    const metrics = this.measureText(this.text, this.#optionsFor(available.width));
    const { height, baseline, isTruncated, lineCount } = metrics;
    // Claiming all of the room makes the text break at the same places when it is drawn.
    const isBroken = isTruncated || (lineCount > 1 && this.#naturalWidth > available.width);
    const width = isBroken && available.width < Infinity ? available.width : metrics.width;
    return { width, height, baseline, isCentered: this.verticalAlignment === 'center' };
  }

  /** @internal One line is as tall whatever it says, so given a width it is not shaped until it is drawn. */
  [QUICK_MEASURE](available: Size, isWidthSet: boolean): Measurement | null {
    const { host: stage } = this[NODE];
    // A subclass, or a replaced method, may measure in its own way.
    if (!stage || this.constructor !== Label || Object.hasOwn(this, 'measure')) return null;
    if (!isWidthSet || this.maxLines > 1) return this.measure(available);
    return { width: 0, height: stage.resolveFont(this.theme, this.font).lineHeight };
  }

  override layoutSubviews(): void {
    if (this.isSelectable) this.#editing ??= new LabelEditing(this);
    this.#editing?.update();
  }

  override draw(context: DrawingContext): void {
    if (this.#editing?.isCovering) return this.#editing.drawBezel(context);
    const { text, color, alignment, verticalAlignment } = this;
    let rect = this.contentRect;
    // Snapping can leave the frame a device pixel narrower than what the text was measured in.
    const tight = this.measureText(text, this.#optionsFor(rect.width));
    if (tight.isTruncated || tight.height > rect.height + 0.5) {
      const width = rect.width + 1 / context.pixelRatio;
      const loose = this.measureText(text, this.#optionsFor(width));
      if (loose.height < tight.height || !loose.isTruncated) rect = { ...rect, width };
    }
    const { font, maxLines, truncation, textDirection: direction } = this;
    context.drawText(text, rect, {
      font,
      maxLines,
      truncation,
      direction,
      color,
      alignment,
      verticalAlignment,
    });
  }

  override semantics(): Semantics | null {
    const { text: name, isEditable } = this;
    if (this.#editing?.isEditing || (this.isSelectable && !isEditable)) return null;
    if (!isEditable) return name || this.accessibilityRole ? { role: 'text', name } : null;
    const description = toolkitText(this, 'praline.editHint');
    return { role: 'button', name, description, press: () => this.beginEditing() };
  }

  override mouseDown(event: PralineMouseEvent): void {
    if (this.isEditable && event.clickCount === 2) this.beginEditing();
    else super.mouseDown(event);
  }

  override keyDown(event: PralineKeyEvent): void {
    const opens = event.command === 'insertNewline' || event.key === 'F2';
    if (opens && this.isEditable && this.isFirstResponder) this.beginEditing();
    else super.keyDown(event);
  }

  protected override propertyDidChange(name: string, affects: Invalidation | undefined): void {
    super.propertyDidChange(name, this.#editing && affects === 'display' ? 'layout' : affects);
  }

  #optionsFor(width: number): TextOptions & { readonly width: number } {
    const { font, maxLines, truncation, textDirection } = this;
    return { font, maxLines, truncation, direction: textDirection, width };
  }

  get #naturalWidth(): number {
    return this.measureText(this.text, this.#optionsFor(Infinity)).width;
  }
}
