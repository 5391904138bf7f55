import type { TextRange } from '../../../core/geometry.js';
import type { TextEditor } from '../../../text/editing/text-editor.js';
import { announceText } from '../../../view/tree/toolkit-text.js';
import type { View } from '../../../view/tree/view.js';
import { tokensIn, type Token } from './token-passage.js';

const MOST_NAMED = 10;

const namesOf = (tokens: readonly Token[]): string =>
  tokens
    .slice(0, MOST_NAMED)
    .map(({ title }) => title)
    .join(', ') + (tokens.length > MOST_NAMED ? '…' : '');

function without(tokens: readonly Token[], others: readonly Token[]): Token[] {
  const known = new Set(others);
  return tokens.filter((token) => !known.has(token));
}

/** Says what the user does to tokens. The input element holds only a mark for each, which screen readers cannot read. */
export class TokenSpeech {
  readonly #field: View;
  readonly #editor: TextEditor;
  #tokens: readonly Token[] = [];
  #range: TextRange = { start: 0, end: 0 };
  #length = 0;

  constructor(field: View, editor: TextEditor) {
    this.#field = field;
    this.#editor = editor;
  }

  /** Takes note of the field's state and, if `speaks`, says how it differs from the last. */
  follow(speaks: boolean): void {
    const field = this.#field;
    const { storage, range, wholeRange } = this.#editor;
    const [before, was, length] = [this.#tokens, this.#range, this.#length];
    const tokens = tokensIn(storage, wholeRange);
    [this.#tokens, this.#range, this.#length] = [tokens, range, wholeRange.end];
    if (!speaks) return;
    const tell = (key: 'Added' | 'Removed' | 'Selected', some: readonly Token[]): void => {
      if (some.length > 0) announceText(field, `praline.tokens${key}`, { names: namesOf(some) });
    };
    tell('Removed', without(before, tokens));
    tell('Added', without(tokens, before));
    if (length !== wholeRange.end || (range.start === was.start && range.end === was.end)) return;
    if (range.start < range.end) return tell('Selected', tokensIn(storage, range));
    if (was.start < was.end || Math.abs(range.start - was.start) !== 1) return;
    const start = Math.min(range.start, was.start);
    field.window?.app.announce(namesOf(tokensIn(storage, { start, end: start + 1 })));
  }
}
