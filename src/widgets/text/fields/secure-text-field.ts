import type { TextInputTraits } from '../../../input/text-input.js';
import { graphemeBoundaries } from '../../../text/segments.js';
import { DISPLAY, HAS_SUGGESTIONS, INPUT_KIND } from '../internal-keys.js';
import { TextField, type TextFieldOptions } from './text-field.js';

export type SecureTextFieldOptions = Omit<TextFieldOptions<SecureTextField>, 'completions'>;

/** Has no width and belongs to the grapheme before it, so a bullet can be as long as what it hides. */
const FILLER = '\u200c';

/** A field for passwords. Its text cannot be copied, and assistive technology is not told it. */
export class SecureTextField extends TextField {
  /** @internal */ static override readonly name: string = 'SecureTextField';

  /** @internal */
  override readonly [INPUT_KIND]: TextInputTraits['kind'] = 'secret';

  constructor(options: SecureTextFieldOptions = {}) {
    super();
    this.configure(options, SecureTextField);
  }

  /** @internal */
  protected override get [HAS_SUGGESTIONS](): boolean {
    return false;
  }

  /** @internal */
  protected override [DISPLAY](text: string): string {
    const stops = graphemeBoundaries(text);
    return stops
      .slice(1)
      .map((end, index) => '•'.padEnd(end - stops[index], FILLER))
      .join('');
  }
}
