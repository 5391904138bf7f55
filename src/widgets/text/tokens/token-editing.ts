import type { TextRange } from '../../../core/geometry.js';
import type { ActionName } from '../../../input/actions.js';
import type { Editable } from '../control/editable.js';
import type { TextBehaviour } from '../control/strategies.js';
import { isTokenAt, onlyTokenIn, textRangesIn, typedRangeIn } from './token-passage.js';

interface TokenText extends Editable {
  readonly view: { readonly isEditable: boolean };
}

interface Tokenizer {
  tokenize(range: TextRange, list: string): void;
  listOfOne(entry: string): string;
}

interface OpenList {
  takeCommand(command: ActionName): boolean;
  close(): void;
}

/** The edits that make, select and reopen tokens, and the keys for them. */
export class TokenEditing implements TextBehaviour {
  readonly #text: TokenText;
  readonly #content: Tokenizer;
  readonly #suggestions: OpenList;

  constructor(text: TokenText, content: Tokenizer, suggestions: OpenList) {
    this.#text = text;
    this.#content = content;
    this.#suggestions = suggestions;
  }

  takeCommand(command: ActionName): boolean {
    if (this.#suggestions.takeCommand(command)) return true;
    const { start } = this.#text.editor.range;
    if (command === 'insertNewline') return this.reopen() || this.#finishTypedText();
    if (command === 'deleteBackward') return this.#selectBeforeDeleting(start - 1);
    return command === 'deleteForward' && this.#selectBeforeDeleting(start);
  }

  /** Makes tokens of all that is still text. */
  finishEntry(): void {
    const { editor, view } = this.#text;
    if (!view.isEditable) return;
    const tokenizeAll = (): void => {
      for (const range of textRangesIn(editor.storage, editor.wholeRange).reverse())
        this.#content.tokenize(range, editor.storage.textIn(range));
    };
    this.#text.edit(tokenizeAll, { reveals: false });
  }

  /** Replaces the entry at the caret with a token for a suggestion. */
  complete(entry: string): void {
    const content = this.#content;
    this.#text.edit(() =>
      content.tokenize(typedRangeIn(this.#text.editor), content.listOfOne(entry)),
    );
  }

  select(range: TextRange): void {
    this.#text.edit(() => this.#text.editor.selectRange(range));
  }

  /** Turns the one selected token back into text. Returns whether there was one. */
  reopen(): boolean {
    const { editor, view } = this.#text;
    const token = onlyTokenIn(editor.storage, editor.range);
    if (!view.isEditable || !token) return false;
    this.#text.edit(() =>
      editor.replace(editor.range, this.#content.listOfOne(token.title), 'other'),
    );
    return true;
  }

  /** Returns whether there was any. */
  #finishTypedText(): boolean {
    const { storage, wholeRange } = this.#text.editor;
    if (textRangesIn(storage, wholeRange).length === 0) return false;
    this.finishEntry();
    this.#suggestions.close();
    return true;
  }

  /** The first press selects a token, so that one Backspace too many loses nothing. */
  #selectBeforeDeleting(offset: number): boolean {
    const { editor, view } = this.#text;
    if (editor.hasSelection || !view.isEditable || !isTokenAt(editor.storage, offset)) return false;
    this.select({ start: offset, end: offset + 1 });
    return true;
  }
}
