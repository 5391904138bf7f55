import { messageOf } from '../../../core/errors.js';
import type { Formatter } from '../../../model/binding-types.js';
import type { TextEditor } from '../../../text/editing/text-editor.js';
import type { TextBehaviour } from '../control/strategies.js';

interface ValidatedField {
  readonly value: string;
  readonly formatter: Formatter<unknown> | null;
  readonly validate: ((text: string) => string | null | undefined) | null;
  readonly isEditable: boolean;
  readonly isFirstResponder: boolean;
}

interface ValidationObserver {
  /** The formatter has written the accepted text in its own way. */
  didFormat(text: string): void;
  parsedValueDidChange(): void;
  didValidate(): void;
}

/** Runs a field's `formatter` and `validate`, and keeps their results. */
export class FieldValidation implements TextBehaviour {
  /** What the formatter last made of accepted text. */
  parsedValue: unknown = null;
  readonly #field: ValidatedField;
  readonly #editor: TextEditor;
  readonly #observer: ValidationObserver;
  #error: string | null = null;

  constructor(field: ValidatedField, editor: TextEditor, observer: ValidationObserver) {
    this.#field = field;
    this.#editor = editor;
    this.#observer = observer;
  }

  get error(): string | null {
    return this.#error;
  }

  /** Takes the parsed value from the text, or returns why not. */
  parse(): string | null {
    const field = this.#field;
    const { formatter, validate } = field;
    let parsed: unknown = null;
    try {
      if (formatter) parsed = formatter.parse(field.value);
    } catch (error) {
      return messageOf(error);
    }
    const error = validate?.(field.value) || null;
    if (error || parsed === this.parsedValue) return error;
    this.parsedValue = parsed;
    this.#observer.parsedValueDidChange();
    return null;
  }

  stateDidChange(isReset: boolean): void {
    if (isReset) this.#error = null;
  }

  didReset(): void {
    this.parse();
  }

  willReportEdit(): void {
    // An error goes as soon as it no longer holds. Autofill has no end of editing to wait for.
    const isDue = this.#error !== null || !this.#field.isFirstResponder;
    if (isDue && !this.#editor.composition) this.#error = this.parse();
  }

  finishEntry(): void {
    if (!this.#field.isEditable) return;
    this.#error = this.parse();
    const { formatter } = this.#field;
    if (formatter && !this.#error && this.parsedValue !== null)
      this.#observer.didFormat(formatter.format(this.parsedValue));
    this.#observer.didValidate();
  }
}
