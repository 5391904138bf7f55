import type { Color } from '../../../core/color-tokens.js';
import { shownCaretRect } from '../../../text/flow/placed-line.js';
import type { View } from '../../../view/tree/view.js';
import type { Window } from '../../../view/windows/window.js';
import type { TextPresenter } from '../control/strategies.js';
import type { Caret } from '../control/text-painter.js';
import { CaretBlink } from './caret-blink.js';
import { PointerSelection, type SelectableText, type WordRule } from './pointer-selection.js';

/** The settings of a `FieldEditor`. They are read at each use. */
export interface SelectionStyle extends WordRule {
  readonly caretColor: Color;
  readonly selectionColor: Color;
}

export interface FocusedText extends SelectableText {
  readonly view: View & { readonly isEditable: boolean };
  readonly presenter: Pick<TextPresenter, 'invalidateText'>;
  revealCaret(): void;
}

/** The caret, and selecting by mouse and touch. One lives from when a control gets focus until it loses it. */
export class ActiveSelection {
  readonly pointer: PointerSelection;
  readonly #text: FocusedText;
  readonly #style: SelectionStyle;
  readonly #blink = new CaretBlink();
  readonly #stopWatching: readonly (() => void)[];
  #hasMovedByKey = false;

  constructor(text: FocusedText, window: Window, style: SelectionStyle) {
    this.#text = text;
    this.#style = style;
    this.pointer = new PointerSelection(text, style);
    this.#stopWatching = [
      window.on('keyChange', () => {
        // They would float over whatever has taken the focus.
        if (!window.isKey) this.pointer.hideHandles();
        this.restartBlink();
      }),
      window.on('resize', () => {
        if (!window.isKey) return;
        text.view.layoutIfNeeded();
        text.revealCaret();
      }),
    ];
  }

  get color(): Color {
    return this.#style.selectionColor;
  }

  /** Null while none shows. */
  get caret(): Caret | null {
    if (!this.#hasCaret || !this.#blink.isOn) return null;
    const rect = shownCaretRect(this.#text.geometry, this.#text.editor.selection);
    return rect ? { ...rect, color: this.#style.caretColor } : null;
  }

  restartBlink(): void {
    const { view, presenter } = this.#text;
    presenter.invalidateText();
    if (!view.window || !this.#hasCaret) return this.#blink.stop();
    this.#blink.restart(view.window.app.clock, () => presenter.invalidateText());
  }

  /** From now on the caret also shows in text that cannot be edited. */
  didMoveByKey(): void {
    this.#hasMovedByKey = true;
  }

  end(): void {
    for (const stop of this.#stopWatching) stop();
    this.#blink.stop();
    this.pointer.hideHandles();
  }

  get #hasCaret(): boolean {
    const { view, editor } = this.#text;
    if (!view.window?.isKey || editor.hasSelection) return false;
    return view.isEditable || this.#hasMovedByKey;
  }
}
