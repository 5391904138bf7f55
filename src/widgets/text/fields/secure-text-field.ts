import type { TextContent } from '../control/strategies.js';
import { CONTENT, CORE, SUGGESTIONS } from '../internal-keys.js';
import { LineContent } from './line-content.js';
import { TextField, type TextFieldOptions } from './text-field.js';

export type SecureTextFieldOptions = Omit<TextFieldOptions<SecureTextField>, 'completions'>;

/** A field for passwords. Its text cannot be copied, and assistive technology is not told it. */
export class SecureTextField extends TextField {
  /** @internal */ static override readonly name: string = 'SecureTextField';

  /** @internal */
  override readonly [CONTENT]: TextContent = new LineContent(this[CORE].editor, this, 'secret');

  constructor(options: SecureTextFieldOptions = {}) {
    super();
    this[SUGGESTIONS].source = null;
    this.configure(options, SecureTextField);
  }
}
