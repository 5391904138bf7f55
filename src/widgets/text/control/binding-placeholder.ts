import type { Absence } from '../../../model/binding-types.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { View } from '../../../view/tree/view.js';

/** What a text control shows while its binding has no text for it, as with several items selected. */
export class BindingPlaceholder {
  #absence: Absence | null = null;
  #text: string | undefined;

  /** `text` is what the binding wants shown. A null absence means that there is text again. */
  set(absence: Absence | null, text: string | undefined): void {
    this.#absence = absence;
    this.#text = absence ? text : undefined;
  }

  /** Undefined leaves it to the control's own placeholder. */
  textFor(view: View): string | undefined {
    const absence = this.#absence;
    if (this.#text !== undefined || !absence || absence === 'empty') return this.#text;
    return toolkitText(view, `praline.${absence}`);
  }
}
