import { aCount, aFunction, orNull, shapeOf, type Check } from '../../../core/checks.js';
import { aColor, type Color } from '../../../core/color-tokens.js';
import { Configurable, defineProperties, type OptionsOf } from '../../../core/configurable.js';
import type { TextRange } from '../../../core/geometry.js';
import { shownCaretRect } from '../../../text/flow/placed-line.js';
import type { Window } from '../../../view/windows/window.js';
import type { TextControl } from '../control/text-control.js';
import type { Caret } from '../control/text-painter.js';
import {
  BEGIN,
  CARET,
  EDITOR,
  END,
  GEOMETRY,
  INVALIDATE_TEXT,
  POINTER,
  RESTART_BLINK,
  REVEAL_CARET,
  SHOW_CARET,
} from '../internal-keys.js';
import { CaretBlink } from './caret-blink.js';
import { PointerSelection } from './pointer-selection.js';

export type FieldEditorOptions = OptionsOf<
  FieldEditor,
  'caretColor' | 'selectionColor' | 'wordRange'
>;

export const aRange: Check<TextRange> = shapeOf<TextRange>({ start: aCount, end: aCount }, [
  'start',
  'end',
]);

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

  /** @internal Null while it is at work in no control. */
  [POINTER]: PointerSelection | null = null;
  readonly #blink = new CaretBlink();
  #control: TextControl | null = null;
  #stopWatching: (() => void)[] = [];
  #isSteered = false;

  static {
    const color = {
      check: aColor,
      didChange: (editor: FieldEditor) => editor.#control?.[INVALIDATE_TEXT](),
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
    return this.#control;
  }

  /** @internal */
  [BEGIN](control: TextControl, window: Window): void {
    this[END]();
    this.#control = control;
    this[POINTER] = new PointerSelection(control, (...word) => this.#wordIn(...word));
    this.#stopWatching = [
      window.on('keyChange', () => {
        // They would float over whatever has taken the keyboard.
        if (!window.isKey) this[POINTER]?.hideHandles();
        this[RESTART_BLINK]();
      }),
      window.on('resize', () => window.isKey && control[REVEAL_CARET]()),
    ];
    this[RESTART_BLINK]();
  }

  /** @internal */
  [END](): void {
    for (const stop of this.#stopWatching.splice(0)) stop();
    this.#blink.stop();
    this[POINTER]?.hideHandles();
    this.#control = this[POINTER] = null;
    this.#isSteered = false;
  }

  /** @internal */
  [RESTART_BLINK](): void {
    const control = this.#control;
    control?.[INVALIDATE_TEXT]();
    if (!control?.window || !this.#hasCaret) return this.#blink.stop();
    this.#blink.restart(control.window.app.clock, () => control[INVALIDATE_TEXT]());
  }

  /** @internal Shows the caret in text that cannot be edited, for one who moves through it by key. */
  [SHOW_CARET](): void {
    this.#isSteered = true;
  }

  /** @internal Null while none shows. */
  get [CARET](): Caret | null {
    const control = this.#control;
    if (!control || !this.#hasCaret || !this.#blink.isOn) return null;
    const rect = shownCaretRect(control[GEOMETRY], control[EDITOR].selection);
    return rect ? { ...rect, color: this.caretColor } : null;
  }

  get #hasCaret(): boolean {
    const control = this.#control;
    if (!control?.window?.isKey || control[EDITOR].hasSelection) return false;
    return control.isEditable || this.#isSteered;
  }

  /** Offsets count in `text`. */
  #wordIn(text: string, offset: number, proposed: TextRange): TextRange {
    if (!this.wordRange) return proposed;
    const what = (): string => 'The result of FieldEditor.wordRange';
    return aRange(this.wordRange(text, offset, proposed), what);
  }
}
