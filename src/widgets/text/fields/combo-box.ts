import { ChevronDown } from 'lucide';
import { arrayOf, aString } from '../../../core/checks.js';
import { defineProperties } from '../../../core/configurable.js';
import { fold } from '../../../core/strings.js';
import type { LiveOptionsOf } from '../../../model/binding-types.js';
import {
  CAN_EDIT,
  COMMIT_TO_BINDINGS,
  COMPLETE,
  FINISH_TEXT,
  HAS_SUGGESTIONS,
  SLOT_AT,
  SUGGEST,
  SUGGESTIONS,
} from '../internal-keys.js';
import { FieldButton, ICON_SLOT } from './field-button.js';
import type { FieldNotifications } from './field.js';
import { TextField, type TextFieldOptions } from './text-field.js';

export interface ComboBoxNotifications extends FieldNotifications {
  /** The user has picked an item from the list. */
  select: string;
}

export type ComboBoxOptions = TextFieldOptions<ComboBox> & LiveOptionsOf<ComboBox, 'items'>;

/** Those that start with some text, and then those that hold it, whatever their case and accents. */
function matching(items: readonly string[], text: string): string[] {
  const wanted = fold(text);
  const places = items.map((item) => fold(item).indexOf(wanted));
  return [...items.filter((_, at) => places[at] === 0), ...items.filter((_, at) => places[at] > 0)];
}

/** A text field with a list of usual values. Picking one sends the action. */
export class ComboBox extends TextField {
  /** @internal */ static override readonly name: string = 'ComboBox';

  declare readonly notifications: ComboBoxNotifications;

  /** Typing narrows the list. `completions` can take over that part. */
  declare items: readonly string[];

  readonly #button = new FieldButton(ChevronDown, 'praline.showSuggestions', () => {
    if (this[SUGGESTIONS].isOpen) this[SUGGESTIONS].close();
    else if (this.window?.makeFirstResponder(this)) this[SUGGEST](true);
  });

  static {
    defineProperties(this, {
      items: {
        initial: Object.freeze([]),
        check: arrayOf(aString),
        didChange: (box) => box.#itemsDidChange(),
      },
    });
  }

  constructor(options: ComboBoxOptions = {}) {
    super();
    this.addSubview(this.#button);
    this.configure(options, ComboBox);
  }

  /** Of the item that the text is. -1 for none. */
  get selectedIndex(): number {
    return this.items.indexOf(this.value);
  }

  override layoutSubviews(): void {
    this.#button.frame = this[SLOT_AT](this.contentRect.width - ICON_SLOT, ICON_SLOT);
    this.#button.isEnabled = this[CAN_EDIT];
  }

  protected override get textInsets(): { readonly start: number; readonly end: number } {
    return { ...super.textInsets, end: ICON_SLOT };
  }

  /** @internal */
  protected override get [HAS_SUGGESTIONS](): boolean {
    return true;
  }

  /** @internal */
  protected override [SUGGEST](isAsked: boolean): void {
    const { items, value } = this;
    if (isAsked && items.length > 0) this[SUGGESTIONS].offer(items, value);
    else if (this.completions) super[SUGGEST](isAsked);
    else this[SUGGESTIONS].offer(value ? matching(items, value) : []);
  }

  /** @internal */
  protected override [COMPLETE](text: string): void {
    super[COMPLETE](text);
    this[FINISH_TEXT]();
    this[COMMIT_TO_BINDINGS]();
    this.emit('select', text);
    if (!this.validationError) this.sendAction();
  }

  #itemsDidChange(): void {
    if (this[SUGGESTIONS].isOpen) this[SUGGEST](false);
  }
}
