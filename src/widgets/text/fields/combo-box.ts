import { ChevronDown } from 'lucide';
import { arrayOf, aString } from '../../../core/checks.js';
import { defineProperties } from '../../../core/configurable.js';
import { fold } from '../../../core/strings.js';
import type { LiveOptionsOf } from '../../../model/binding-types.js';
import { CORE, SUGGESTIONS } from '../internal-keys.js';
import { FieldButton, ICON_SLOT, slotIn } from './field-button.js';
import type { FieldNotifications } from './field.js';
import { completionsFor, type Offer } from './suggestion-source.js';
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
    else if (this.window?.makeFirstResponder(this)) this[SUGGESTIONS].suggest(true);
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
    this[SUGGESTIONS].source = {
      isEnabled: () => true,
      offer: (isAsked) => this.#offer(isAsked),
      accept: (text) => this.#pick(text),
    };
    this.addSubview(this.#button);
    this.configure(options, ComboBox);
  }

  /** Of the item that the text is. -1 for none. */
  get selectedIndex(): number {
    return this.items.indexOf(this.value);
  }

  override layoutSubviews(): void {
    this.#button.frame = slotIn(this, this.contentRect.width - ICON_SLOT, ICON_SLOT);
    this.#button.isEnabled = this[CORE].canEdit;
  }

  protected override get textInsets(): { readonly start: number; readonly end: number } {
    return { ...super.textInsets, end: ICON_SLOT };
  }

  #offer(isAsked: boolean): Offer {
    const { items, value } = this;
    if (isAsked && items.length > 0) return { texts: items, highlighted: value };
    if (this.completions) return completionsFor(this, value, isAsked);
    return { texts: value ? matching(items, value) : [] };
  }

  #pick(text: string): void {
    this.replaceText(text);
    this[CORE].finishEntry();
    this[CORE].commitToBindings();
    this.emit('select', text);
    if (!this.validationError) this.sendAction();
  }

  #itemsDidChange(): void {
    if (this[SUGGESTIONS].isOpen) this[SUGGESTIONS].suggest(false);
  }
}
