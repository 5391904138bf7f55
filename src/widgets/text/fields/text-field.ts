import { aFunction, checkThat, orNull } from '../../../core/checks.js';
import { defineProperties } from '../../../core/configurable.js';
import { messageOf } from '../../../core/errors.js';
import { fromLeading, insetRect, type Rect } from '../../../core/geometry.js';
import { LATE_OPTIONS } from '../../../core/internal-keys.js';
import type { Formatter, LiveOptionsOf } from '../../../model/binding-types.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import { LineLayout } from '../../../text/flow/line-layout.js';
import type { Passage } from '../../../text/rich/paragraph.js';
import { alignmentShare } from '../../../text/text-layout.js';
import type { Measurement } from '../../../view/tree/view.js';
import { flowSettings } from '../control/flow-settings.js';
import { drawLines } from '../control/text-painter.js';
import {
  DISPLAY,
  DRAW_PLACEHOLDER,
  EDITOR,
  FIELD_EDITOR,
  FINISH_TEXT,
  GEOMETRY,
  INPUT,
  LOOK_WITH,
  RESET,
  SLOT_AT,
  TEXT_DID_CHANGE,
} from '../internal-keys.js';
import { Field, FIELD_PADDING, type FieldOptions } from './field.js';

export type TextFieldOptions<Self extends TextField = TextField> = FieldOptions<Self> &
  LiveOptionsOf<Self, 'formatter' | 'validate' | 'parsedValue'>;

const NATURAL_WIDTH = 160;

/** More characters than any field has room for. */
const LONGEST_AT_REST = 4096;

const aFormatter = checkThat<Formatter<unknown>>('an object with format and parse', (value) => {
  const { format, parse } = (value ?? {}) as Partial<Formatter<unknown>>;
  return typeof format === 'function' && typeof parse === 'function';
});

/** One line of editable text. */
export class TextField extends Field {
  /** @internal */ static override readonly name: string = 'TextField';

  /** Reads and tidies the text at Return and when editing ends. Text that it refuses stays as typed. */
  declare formatter: Formatter<unknown> | null;
  /** Is asked at the same times, and returns a message to refuse the text. */
  declare validate: ((text: string) => string | null | undefined) | null;

  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = [
    'bounds',
    'parsedValue',
    'selectedRange',
  ];

  /** @internal */
  override readonly [GEOMETRY]: LineLayout = new LineLayout(this[EDITOR], this[INPUT].excerpt, {
    settings: () => flowSettings(this, Infinity),
    rect: () => this.#textRect,
    alignmentShare: () => alignmentShare(this.alignment, this.direction),
    display: (text) => this[DISPLAY](text),
  });
  #parsed: unknown = null;
  #problem: string | null = null;

  static {
    defineProperties(this, {
      formatter: { initial: null, check: orNull(aFormatter), didChange: (field) => field.#read() },
      validate: { initial: null, check: orNull(aFunction) },
    });
  }

  constructor(options: TextFieldOptions = {}) {
    super();
    this.configure(options, TextField);
  }

  /** What the formatter last made of accepted text. Null for none. Setting it writes the text. */
  get parsedValue(): unknown {
    return this.#parsed;
  }

  set parsedValue(value: unknown) {
    const formatter = aFormatter(this.formatter, () => `For parsedValue, ${this}.formatter`);
    this.value = value === null || value === undefined ? '' : formatter.format(value);
    this.#parsed = value ?? null;
    this.didChange('parsedValue');
  }

  override get validationError(): string | null {
    return this.#problem ?? super.validationError;
  }

  override measure(): Measurement {
    if (this.isBordered)
      return this.measureAroundText(NATURAL_WIDTH, this.theme.controlHeight, this.font);
    const { height, baseline } = this.measureText('', { font: this.font });
    return { width: NATURAL_WIDTH, height, baseline, isCentered: true };
  }

  override draw(context: DrawingContext): void {
    super.draw(context);
    const { font, alignment, [FIELD_EDITOR]: fieldEditor } = this;
    const { storage } = this[EDITOR];
    const look = this[LOOK_WITH]([]);
    const rect = this.#textRect;
    if (storage.length === 0) this[DRAW_PLACEHOLDER](context, rect);
    if (fieldEditor) {
      context.withClip(insetRect(rect, -1, 0), () =>
        drawLines(context, this[GEOMETRY].visibleLines, look),
      );
    } else {
      const text = this[DISPLAY](storage.textIn({ start: 0, end: LONGEST_AT_REST }));
      context.drawText(text, rect, {
        font,
        alignment,
        color: look.color,
        verticalAlignment: 'center',
      });
    }
  }

  override didResignFirstResponder(): void {
    this[GEOMETRY].rewind();
    super.didResignFirstResponder();
  }

  /** The room that the text leaves at its leading and trailing side. */
  protected get textInsets(): { readonly start: number; readonly end: number } {
    const padding = this.isBordered ? FIELD_PADDING : 0;
    return { start: padding, end: padding };
  }

  /** @internal A part of the field's height, from its leading edge. */
  protected [SLOT_AT](x: number, width: number): Rect {
    const room = this.contentRect;
    return fromLeading({ x, y: room.y, width, height: room.height }, room, this.direction);
  }

  /** @internal What shows for some text, with the same length. */
  protected [DISPLAY](text: string): string {
    return text;
  }

  /** @internal */
  protected override [RESET](passage: Passage): void {
    this.#problem = null;
    super[RESET](passage);
    this.#read();
  }

  /** @internal */
  protected override [FINISH_TEXT](): void {
    if (!this.isEditable) return;
    this.#problem = this.#read();
    const { formatter } = this;
    if (formatter && !this.#problem && this.#parsed !== null)
      this.replaceText(formatter.format(this.#parsed));
    this.didChange('validationError', 'display');
  }

  /** @internal */
  protected override [TEXT_DID_CHANGE](): void {
    // A complaint goes as soon as it no longer holds. Autofill has no end of editing to wait for.
    const isDue = this.#problem !== null || !this.isFirstResponder;
    if (isDue && !this[EDITOR].composition) this.#problem = this.#read();
    super[TEXT_DID_CHANGE]();
  }

  /** Takes the parsed value from the text, or returns why not. */
  #read(): string | null {
    const { formatter, validate } = this;
    let parsed: unknown = null;
    try {
      if (formatter) parsed = formatter.parse(this.value);
    } catch (error) {
      return messageOf(error);
    }
    const problem = validate?.(this.value) || null;
    if (problem || parsed === this.#parsed) return problem;
    this.#parsed = parsed;
    this.didChange('parsedValue');
    return null;
  }

  get #textRect(): Rect {
    const { start, end } = this.textInsets;
    return this[SLOT_AT](start, Math.max(0, this.contentRect.width - start - end));
  }
}
