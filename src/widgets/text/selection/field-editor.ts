import { aFunction, orNull } from '../../../core/checks.js';
import { aColor, type Color } from '../../../core/color-tokens.js';
import { Configurable, defineProperties, type OptionsOf } from '../../../core/configurable.js';
import type { TextRange } from '../../../core/geometry.js';
import type { Window } from '../../../view/windows/window.js';
import type { TextControl } from '../control/text-control.js';
import { CLIENT, PRESENTER } from '../internal-keys.js';

export type FieldEditorOptions = OptionsOf<
  FieldEditor,
  'caretColor' | 'selectionColor' | 'wordRange'
>;

const editors = new WeakMap<Window, FieldEditor>();

/**
 * Looks after the caret, and selects by mouse and touch, in whichever text control of its window has
 * the keyboard. It is no view: the control itself is first responder.
 */
export class FieldEditor extends Configurable {
  /** @internal */ static override readonly name: string = 'FieldEditor';

  declare caretColor: Color;
  declare selectionColor: Color;
  /** Decides what a double click selects. Offsets count in `text`, which is the clicked paragraph. */
  declare wordRange: ((text: string, offset: number, proposed: TextRange) => TextRange) | null;

  /** @internal The control that has focus and uses these settings. */
  [CLIENT]: TextControl | null = null;

  static {
    const color = {
      check: aColor,
      didChange: (editor: FieldEditor) => editor[CLIENT]?.[PRESENTER].invalidateText(),
    };
    defineProperties(this, {
      caretColor: { ...color, initial: 'text' },
      selectionColor: { ...color, initial: 'textSelection' },
      wordRange: { initial: null, check: orNull(aFunction) },
    });
  }

  /** The one that a window's text controls share, unless a control's delegate gives it another. */
  static of(window: Window): FieldEditor {
    const editor = editors.get(window) ?? new FieldEditor();
    editors.set(window, editor);
    return editor;
  }

  constructor(options: FieldEditorOptions = {}) {
    super();
    this.configure(options, FieldEditor);
  }

  /** The control that it is at work in. */
  get control(): TextControl | null {
    return this[CLIENT];
  }
}
