import { clamp, type Rect, type TextRange } from '../core/geometry.js';
import type { TextInputClient } from '../input/text-input.js';
import type { EditKind } from '../text/editing/edit-history.js';
import { rangeOf, sameSelection, type TextSelection } from '../text/editing/selection.js';
import { answerClipboardEvent } from './clipboard/clipboard-data.js';
import { Listeners } from './listeners.js';

/** How an input element reaches its app. */
export interface TextInputDelegate {
  /** Runs a reaction to the user, with errors reported and the mirror updated afterwards. */
  perform(react: () => void): void;
  sendAction(name: 'undo' | 'redo'): void;
}

function kindOf(inputType: string): EditKind {
  if (/^insert(Text|LineBreak|CompositionText|FromComposition)$/.test(inputType)) return 'typing';
  return inputType.startsWith('deleteContent') ? 'deleting' : 'other';
}

/**
 * Keeps a real `<input>` or `<textarea>` and a text view in step. Whatever changes the element (keys, an input
 * method, dictation, autofill, the clipboard) is read back from it, never rebuilt from key codes.
 */
export class TextInputElement {
  client: TextInputClient;
  readonly #element: HTMLInputElement | HTMLTextAreaElement;
  readonly #delegate: TextInputDelegate;
  readonly #listeners = new Listeners();
  #composing: { readonly start: number; text: string } | null = null;
  /** What the element held when the two last agreed. */
  #agreed: { value: string; selection: TextSelection } = {
    value: '',
    selection: { anchor: 0, focus: 0 },
  };

  constructor(
    element: HTMLInputElement | HTMLTextAreaElement,
    client: TextInputClient,
    delegate: TextInputDelegate,
  ) {
    this.#element = element;
    this.client = client;
    this.#delegate = delegate;
    Object.assign(element, { autocapitalize: 'off', spellcheck: false });

    // Naming a form that does not exist keeps Return from submitting one around the canvas.
    element.setAttribute('form', 'praline-no-form');

    const on = this.#listeners.add.bind(this.#listeners, element) as <
      Name extends keyof HTMLElementEventMap,
    >(
      name: Name,
      listener: (event: HTMLElementEventMap[Name]) => void,
    ) => void;
    on('focus', () => this.write());
    // A keyboard may select what it replaces, and go on before `selectionchange` has come.
    const catchUp = (): void => {
      this.#readSelection();
      this.write();
    };
    for (const name of ['copy', 'cut', 'paste'] as const)
      on(name, (event) => this.#useClipboard(event));
    on('beforeinput', (event) => {
      if (!event.inputType.startsWith('history')) return this.#composing ? this.write() : catchUp();
      // The page has one undo history, so a step of ours can come up while another input has the focus.
      if (!this.#hasFocus) return;
      event.preventDefault();
      delegate.sendAction(event.inputType === 'historyUndo' ? 'undo' : 'redo');
      this.write();
    });
    on('input', (event) => {
      const { inputType = '' } = event as Partial<InputEvent>;
      if (inputType.startsWith('history')) element.value = this.#agreed.value;
      else this.#read(kindOf(inputType));
    });
    on('selectionchange', () => this.#readSelection());
    on('compositionstart', () => {
      catchUp();
      this.#composing = { start: element.selectionStart ?? 0, text: '' };
    });
    on('compositionupdate', ({ data }) => this.#composing && (this.#composing.text = data));
    on('compositionend', () => {
      this.#composing = null;
      this.#read('typing');
    });
  }

  /** Confirms what an input method has so far, as a click in a native field does. */
  endComposition(): void {
    if (!this.#composing) return;
    this.#element.blur();
    this.#element.focus({ preventScroll: true });
  }

  /** Brings the element up to date. A composition is left alone unless the text was replaced. */
  write(): void {
    const element = this.#element;
    const state = this.client.state();
    const { value } = state;
    if (value !== this.#agreed.value) {
      this.#composing = null;
      element.value = value;
    }
    const { anchor, focus } = state.selection;
    let selection = this.#selection;
    // Safari moves the focus to an element whose selection is set.
    if (!this.#composing && !sameSelection(selection, state.selection) && this.#hasFocus) {
      const { start, end } = rangeOf(state.selection);
      element.setSelectionRange(start, end, focus < anchor ? 'backward' : 'forward');
      selection = this.#selection;
    }
    this.#agreed = { value, selection };
  }

  /**
   * Browsers open the candidate window at the element's own caret, which they keep inside its borders.
   * So while a composition lasts, the borders close in on the caret that is drawn. `frame` is the element's.
   */
  aim(frame: Rect): void {
    const caret = this.#composing && this.client.caretRect();
    const { style } = this.#element;
    if (!caret) return void (style.borderWidth = '0');
    const left = clamp(caret.x - frame.x, 0, frame.width);
    const top = clamp(caret.y - frame.y, 0, frame.height);
    const widths = [top, frame.width - left - 2, frame.height - top - caret.height, left];
    style.borderWidth = widths.map((width) => `${Math.max(0, Math.round(width))}px`).join(' ');
  }

  destroy(): void {
    this.#listeners.removeAll();
  }

  get #hasFocus(): boolean {
    return (this.#element.getRootNode() as Document).activeElement === this.#element;
  }

  get #selection(): TextSelection {
    const element = this.#element;
    const start = element.selectionStart ?? 0;
    const end = element.selectionEnd ?? 0;
    return start < end && element.selectionDirection === 'backward'
      ? { anchor: end, focus: start }
      : { anchor: start, focus: end };
  }

  get #composition(): TextRange | null {
    if (!this.#composing?.text) return null;
    const { start, text } = this.#composing;
    const { value } = this.#element;
    // Android's keyboards reopen a word that begins before the caret.
    const at = value.startsWith(text, start) ? start : value.lastIndexOf(text, start);
    return at < 0 ? null : { start: at, end: at + text.length };
  }

  #useClipboard(event: ClipboardEvent): void {
    const { ownerDocument } = this.#element;
    this.#delegate.perform(() => answerClipboardEvent(event, this.client, ownerDocument));
    this.write();
  }

  /** Screen readers and phone keyboards move the caret without a key. */
  #readSelection(): void {
    if (sameSelection(this.#selection, this.#agreed.selection)) return;
    if (this.client.state().value === this.#element.value) this.#read('other');
  }

  #read(kind: EditKind): void {
    const { value } = this.#element;
    const selection = this.#selection;
    this.#agreed = { value, selection };
    const composition = this.#composition;
    this.#delegate.perform(() => this.client.apply({ value, selection, composition }, kind));
    this.write();
  }
}
