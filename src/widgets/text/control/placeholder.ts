import type { Absence } from '../../../model/binding-types.js';
import type { ToolkitKey } from '../../../model/locale/toolkit-strings.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { View } from '../../../view/tree/view.js';

type PlaceholderView = View & { readonly placeholder: string };

/** Chooses what an empty control shows: its binding's text, else its own, else a default. */
export class Placeholder {
  /** The toolkit's string for a control whose `placeholder` is empty. */
  defaultKey: ToolkitKey | null = null;
  readonly #view: PlaceholderView;
  #absence: Absence | null = null;
  #bindingText: string | undefined;

  constructor(view: PlaceholderView) {
    this.#view = view;
  }

  /** Whatever the binding says. It also names the control for assistive technology. */
  get own(): string {
    const { defaultKey } = this;
    return this.#view.placeholder || (defaultKey ? toolkitText(this.#view, defaultKey) : '');
  }

  get shown(): string {
    const absence = this.#absence;
    if (this.#bindingText !== undefined) return this.#bindingText;
    return absence && absence !== 'empty'
      ? toolkitText(this.#view, `praline.${absence}`)
      : this.own;
  }

  /** Says why the binding has no text, as with several items selected, and what it wants shown. Null undoes it. */
  setAbsence(absence: Absence | null, text: string | undefined): void {
    this.#absence = absence;
    this.#bindingText = absence ? text : undefined;
  }
}
