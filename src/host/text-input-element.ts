import type { TextRange } from '../core/geometry.js';
import type { TextInputClient } from '../input/text-input.js';
import { rangeOf, type EditKind, type TextSelection } from '../text/text-editor.js';
import { Listeners } from './listeners.js';

/** How an input element reaches its app. */
export interface TextInputDelegate {
  /** Runs a reaction to the user, with errors reported and the mirror updated afterwards. */
  perform(react: () => void): void;
  sendAction(name: 'undo' | 'redo'): void;
}

/** An `<input>` drops line breaks, which would shift every offset after them. */
const withoutBreaks = (text: string): string => text.replace(/[\r\n]/g, ' ');

function kindOf(inputType: string): EditKind {
  if (/^insert(Text|CompositionText|FromComposition)$/.test(inputType)) return 'typing';
  return inputType.startsWith('deleteContent') ? 'deleting' : 'other';
}

/**
 * Keeps a real `<input>` and a text view in step. Whatever changes the element (keys, an input
 * method, dictation, autofill, the clipboard) is read back from it, never rebuilt from key codes.
 */
export class TextInputElement {
  client: TextInputClient;
  readonly #element: HTMLInputElement;
  readonly #delegate: TextInputDelegate;
  readonly #listeners = new Listeners();
  #composing: { readonly start: number; text: string } | null = null;
  /** What the element held when the two last agreed. */
  #agreed: { value: string; selection: TextSelection } = {
    value: '',
    selection: { anchor: 0, focus: 0 },
  };

  constructor(element: HTMLInputElement, client: TextInputClient, delegate: TextInputDelegate) {
    this.#element = element;
    this.client = client;
    this.#delegate = delegate;
    Object.assign(element, {
      type: 'text',
      autocomplete: 'off',
      autocapitalize: 'off',
      spellcheck: false,
    });

    // Naming a form that does not exist keeps Return from submitting one around the canvas.
    element.setAttribute('form', 'praline-no-form');

    const on = this.#listeners.add.bind(this.#listeners, element) as <
      Name extends keyof HTMLElementEventMap,
    >(
      name: Name,
      listener: (event: HTMLElementEventMap[Name]) => void,
    ) => void;
    for (const name of ['keydown', 'copy', 'cut', 'paste', 'focus'] as const)
      on(name, () => this.write());
    on('beforeinput', (event) => {
      if (!event.inputType.startsWith('history')) return this.write();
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
      this.write();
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
    const value = withoutBreaks(state.value);
    if (value !== this.#agreed.value) {
      this.#composing = null;
      element.value = value;
    }
    const { anchor, focus } = state.selection;
    // Safari moves the focus to an element whose selection is set.
    if (this.#hasFocus && !this.#composing && !sameSelection(this.#selection, state.selection)) {
      const { start, end } = rangeOf(state.selection);
      element.setSelectionRange(start, end, focus < anchor ? 'backward' : 'forward');
    }
    this.#agreed = { value, selection: this.#selection };
  }

  destroy(): void {
    this.#listeners.removeAll();
  }

  get #hasFocus(): boolean {
    return (this.#element.getRootNode() as Document).activeElement === this.#element;
  }

  get #selection(): TextSelection {
    const { selectionStart, selectionEnd, selectionDirection } = this.#element;
    const [start, end] = [selectionStart ?? 0, selectionEnd ?? 0];
    return selectionDirection === 'backward'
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

  /** Screen readers and phone keyboards move the caret without a key. */
  #readSelection(): void {
    const isCurrent = withoutBreaks(this.client.state().value) === this.#element.value;
    if (isCurrent && !sameSelection(this.#selection, this.#agreed.selection)) this.#read('other');
  }

  #read(kind: EditKind): void {
    const typed = this.#element.value;
    const selection = this.#selection;
    const value = transplant(this.#agreed.value, typed, this.client.state().value);
    this.#agreed = { value: typed, selection };
    const composition = this.#composition;
    this.#delegate.perform(() => this.client.apply({ value, selection, composition }, kind));
    this.write();
  }
}

function sameSelection(a: TextSelection, b: TextSelection): boolean {
  return a.anchor === b.anchor && a.focus === b.focus;
}

/** Makes the change from `before` to `after` in `original`, which keeps its line breaks. */
function transplant(before: string, after: string, original: string): string {
  if (original === before || withoutBreaks(original) !== before) return after;
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return (
    original.slice(0, head) +
    after.slice(head, after.length - tail) +
    original.slice(original.length - tail)
  );
}
