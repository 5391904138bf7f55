import { aString } from '../../../core/checks.js';
import { PralineError } from '../../../core/errors.js';
import type { TextRange } from '../../../core/geometry.js';
import type { ClipboardContent } from '../../../input/text-input.js';
import type { EditKind } from '../../../text/editing/edit-history.js';
import type { TextSelection } from '../../../text/editing/selection.js';
import type { TextEditor } from '../../../text/editing/text-editor.js';
import { ATTACHMENT_MARK } from '../../../text/rich/attributes.js';
import { requireRoom, type Passage } from '../../../text/rich/paragraph.js';
import { LineContent } from '../fields/line-content.js';
import { joinList, splitList } from './token-list.js';
import { itemsIn, passageOfItems, typedRangeIn, type Item, type Token } from './token-passage.js';

/** In one list that is given as text. */
const MOST_TOKENS = 10_000;

/** A field's settings for making tokens. Errors name it by `toString`. */
interface TokenRules<Value> {
  readonly separators: readonly string[];
  titleOf(value: Value): string;
  tokenFor(entry: string): Value | null | undefined;
  toString(): string;
}

/** Turns lists of entries into tokens, and tokens back into lists. It has no limit of length. */
export class TokenContent<Value> extends LineContent {
  readonly #rules: TokenRules<Value>;

  constructor(editor: TextEditor, rules: TokenRules<Value>) {
    super(editor, { maxLength: null });
    this.#rules = rules;
  }

  /** The entry at the caret, which is not a token yet. */
  get typedText(): string {
    return this.editor.storage.textIn(typedRangeIn(this.editor)).trimStart();
  }

  override passageFor(list: string): Passage {
    return passageOfItems(this.#itemsFor(list), this.#rules.separators);
  }

  override insert(
    range: TextRange,
    content: string | Passage,
    kind: EditKind,
    selection?: TextSelection,
  ): void {
    const text = typeof content === 'string' ? content.replaceAll(ATTACHMENT_MARK, '') : content;
    this.editor.replace(range, text, kind, text === content ? selection : undefined);
    if (typeof text !== 'string' || !this.#hasSeparator(text)) return;
    const { typedText } = this;
    const isQuoted = /^\s*"[^"]*$/.test(typedText);
    if (!isQuoted) this.tokenize(typedRangeIn(this.editor), typedText);
  }

  override paste({ text }: ClipboardContent): void {
    requireRoom(text.length);
    if (/[\t\r\n]/.test(text) || this.#hasSeparator(text)) this.tokenize(this.editor.range, text);
    else this.insert(this.editor.range, text, 'other');
  }

  override copySelection(): ClipboardContent {
    return { text: this.listIn(this.editor.range) };
  }

  passageOfTokens(values: readonly Value[]): Passage {
    const tokens = values.map((value) => this.#tokenOf(value));
    return passageOfItems(tokens, this.#rules.separators);
  }

  /** The titles and the typed text in a range, with separators between them. */
  listIn(range: TextRange): string {
    const { separators } = this.#rules;
    const entries = itemsIn(this.editor.storage.passageIn(range)).flatMap((item) =>
      typeof item === 'string' ? splitList(item, separators) : item.title,
    );
    return joinList(entries, separators);
  }

  /** A list of one entry, in quotes if it needs them. */
  listOfOne(entry: string): string {
    return joinList([entry], this.#rules.separators);
  }

  /** Replaces a range with the tokens of a list. Call it inside an edit. */
  tokenize(range: TextRange, list: string): void {
    const passage = this.passageFor(list);
    const [{ text }] = passage;
    // Text that is all refused stays just as it was typed.
    const staysText = text !== '' && !text.includes(ATTACHMENT_MARK);
    if (!staysText || list.trim() !== this.editor.storage.textIn(range).trim())
      this.editor.replace(range, passage, 'other');
  }

  #hasSeparator(text: string): boolean {
    return this.#rules.separators.some((mark) => text.includes(mark));
  }

  #tokenOf(value: Value): Token {
    const rules = this.#rules;
    return { value, title: aString(rules.titleOf(value), () => `The result of ${rules}.titleOf`) };
  }

  #itemsFor(list: string): Item[] {
    const rules = this.#rules;
    requireRoom(list.length);
    const text = list.replaceAll(ATTACHMENT_MARK, '');
    const entries = splitList(text, rules.separators, MOST_TOKENS + 1);
    if (entries.length > MOST_TOKENS) {
      const message = `The list has more than ${MOST_TOKENS.toLocaleString('en')} entries, so ${rules} was left as it was. Use a part of it.`;
      throw new PralineError('text-too-long', message);
    }
    return entries.map((entry) => {
      const value = rules.tokenFor(entry);
      return value === null || value === undefined ? entry : this.#tokenOf(value);
    });
  }
}
