import type { TextInputTraits } from '../../input/text-input.js';
import { graphemeBoundaries } from '../../text/segments.js';
import { TextField, type TextFieldOptions } from './text-field.js';

export type SecureTextFieldOptions = Omit<TextFieldOptions<SecureTextField>, 'completions'>;

/** Has no width and belongs to the grapheme before it, so a bullet can be as long as what it hides. */
const FILLER = '\u200c';

/** A field for passwords. Its text cannot be copied, and assistive technology is not told it. */
export class SecureTextField extends TextField {
  /** @internal */ static override readonly name: string = 'SecureTextField';

  /** @internal */
  override readonly inputKind: TextInputTraits['kind'] = 'secret';

  constructor(options: SecureTextFieldOptions = {}) {
    super();
    this.configure(options, SecureTextField);
  }

  /** @internal */
  protected override get hasSuggestions(): boolean {
    return false;
  }

  /** @internal */
  protected override display(text: string): string {
    const stops = graphemeBoundaries(text);
    return stops
      .slice(1)
      .map((end, index) => '•'.padEnd(end - stops[index], FILLER))
      .join('');
  }
}
