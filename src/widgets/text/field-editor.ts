import { aCount, aFunction, orNull, shapeOf, type Check } from '../../core/checks.js';
import { aColor, type Color } from '../../core/color-tokens.js';
import { Configurable, defineProperties, type OptionsOf } from '../../core/configurable.js';
import type { TextRange } from '../../core/geometry.js';
import { shownCaretRect } from '../../text/flow/placed-line.js';
import type { Window } from '../../view/windows/window.js';
import { CaretBlink } from './caret-blink.js';
import { PointerSelection } from './pointer-selection.js';
import type { TextControl } from './text-control.js';
import type { Caret } from './text-painter.js';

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
  pointer: PointerSelection | null = null;
  readonly #blink = new CaretBlink();
  #control: TextControl | null = null;
  #stopWatching: (() => void)[] = [];
  #isSteered = false;

  static {
    const color = {
      check: aColor,
      didChange: (editor: FieldEditor) => editor.#control?.invalidateText(),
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
  begin(control: TextControl, window: Window): void {
    this.end();
    this.#control = control;
    this.pointer = new PointerSelection(control, (...word) => this.#wordIn(...word));
    this.#stopWatching = [
      window.on('keyChange', () => {
        // They would float over whatever has taken the keyboard.
        if (!window.isKey) this.pointer?.hideHandles();
        this.restartBlink();
      }),
      window.on('resize', () => window.isKey && control.revealCaret()),
    ];
    this.restartBlink();
  }

  /** @internal */
  end(): void {
    for (const stop of this.#stopWatching.splice(0)) stop();
    this.#blink.stop();
    this.pointer?.hideHandles();
    this.#control = this.pointer = null;
    this.#isSteered = false;
  }

  /** @internal */
  restartBlink(): void {
    const control = this.#control;
    control?.invalidateText();
    if (!control?.window || !this.#hasCaret) return this.#blink.stop();
    this.#blink.restart(control.window.app.clock, () => control.invalidateText());
  }

  /** @internal Shows the caret in text that cannot be edited, for one who moves through it by key. */
  showCaret(): void {
    this.#isSteered = true;
  }

  /** @internal Null while none shows. */
  get caret(): Caret | null {
    const control = this.#control;
    if (!control || !this.#hasCaret || !this.#blink.isOn) return null;
    const rect = shownCaretRect(control.geometry, control.editor.selection);
    return rect ? { ...rect, color: this.caretColor } : null;
  }

  get #hasCaret(): boolean {
    const control = this.#control;
    if (!control?.window?.isKey || control.editor.hasSelection) return false;
    return control.isEditable || this.#isSteered;
  }

  /** Offsets count in `text`. */
  #wordIn(text: string, offset: number, proposed: TextRange): TextRange {
    if (!this.wordRange) return proposed;
    const what = (): string => 'The result of FieldEditor.wordRange';
    return aRange(this.wordRange(text, offset, proposed), what);
  }
}
