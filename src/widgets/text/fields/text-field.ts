import { aFunction, checkThat, orNull } from '../../../core/checks.js';
import { defineProperties } from '../../../core/configurable.js';
import type { Rect } from '../../../core/geometry.js';
import { LATE_OPTIONS } from '../../../core/internal-keys.js';
import type { Formatter, LiveOptionsOf } from '../../../model/binding-types.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { Measurement } from '../../../view/tree/view.js';
import { CORE, PRESENTER } from '../internal-keys.js';
import { slotIn } from './field-button.js';
import { FieldValidation } from './field-validation.js';
import { Field, type FieldOptions } from './field.js';
import { LinePresenter } from './line-presenter.js';

export type TextFieldOptions<Self extends TextField = TextField> = FieldOptions<Self> &
  LiveOptionsOf<Self, 'formatter' | 'validate' | 'parsedValue'>;

const NATURAL_WIDTH = 160;
const PADDING = 8;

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
  override readonly [PRESENTER]: LinePresenter = new LinePresenter(
    this,
    this[CORE],
    () => this.#textRect,
  );
  readonly #validation: FieldValidation = new FieldValidation(this, this[CORE].editor, {
    didFormat: (text) => this.replaceText(text),
    parsedValueDidChange: () => this.didChange('parsedValue'),
    didValidate: () => this.didChange('validationError', 'display'),
  });

  static {
    defineProperties(this, {
      formatter: {
        initial: null,
        check: orNull(aFormatter),
        didChange: (field) => field.#validation.parse(),
      },
      validate: { initial: null, check: orNull(aFunction) },
    });
  }

  constructor(options: TextFieldOptions = {}) {
    super();
    this[CORE].addBehaviour(this.#validation);
    this.configure(options, TextField);
  }

  /** What the formatter last made of accepted text. Null for none. Setting it writes the text. */
  get parsedValue(): unknown {
    return this.#validation.parsedValue;
  }

  set parsedValue(value: unknown) {
    const formatter = aFormatter(this.formatter, () => `For parsedValue, ${this}.formatter`);
    this.value = value === null || value === undefined ? '' : formatter.format(value);
    this.#validation.parsedValue = value ?? null;
    this.didChange('parsedValue');
  }

  override get validationError(): string | null {
    return this.#validation.error ?? super.validationError;
  }

  override measure(): Measurement {
    if (this.isBordered)
      return this.measureAroundText(NATURAL_WIDTH, this.theme.controlHeight, this.font);
    const { height, baseline } = this.measureText('', { font: this.font });
    return { width: NATURAL_WIDTH, height, baseline, isCentered: true };
  }

  override draw(context: DrawingContext): void {
    super.draw(context);
    this[PRESENTER].draw(context);
  }

  override didResignFirstResponder(): void {
    this[PRESENTER].geometry.rewind();
    super.didResignFirstResponder();
  }

  /** The room that the text leaves at its leading and trailing side. */
  protected get textInsets(): { readonly start: number; readonly end: number } {
    const padding = this.isBordered ? PADDING : 0;
    return { start: padding, end: padding };
  }

  get #textRect(): Rect {
    const { start, end } = this.textInsets;
    return slotIn(this, start, Math.max(0, this.contentRect.width - start - end));
  }
}
