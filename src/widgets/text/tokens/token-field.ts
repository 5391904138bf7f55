import { aFunction, anArray, arrayOf, aString, checkThat } from '../../../core/checks.js';
import { defineProperties } from '../../../core/configurable.js';
import { PralineError } from '../../../core/errors.js';
import type { Point, TextRange } from '../../../core/geometry.js';
import { LATE_OPTIONS } from '../../../core/internal-keys.js';
import type { ActionName } from '../../../input/actions.js';
import type { PralineMouseEvent } from '../../../input/events.js';
import type { ClipboardContent } from '../../../input/text-input.js';
import { isSameValue } from '../../../model/markers.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { EditKind } from '../../../text/editing/edit-history.js';
import type { TextSelection } from '../../../text/editing/selection.js';
import type { FlowSettings } from '../../../text/flow/paragraph-layout.js';
import { ATTACHMENT_MARK } from '../../../text/rich/attributes.js';
import { requireRoom, type Passage } from '../../../text/rich/paragraph.js';
import type { SemanticPart, Semantics } from '../../../view/accessibility/semantics.js';
import type { MenuContext } from '../../../view/interaction/menu-model.js';
import { WrappingField } from '../fields/wrapping-field.js';
import {
  COMPLETE,
  CONTENT_OF_SELECTION,
  DRAW_TEXT,
  EDIT,
  EDITOR,
  FIELD_EDITOR,
  FINISH_TEXT,
  GEOMETRY,
  INSERT,
  INSERT_PASTED,
  INSET,
  LOOK_WITH,
  PASSAGE_FOR,
  RESET,
  SETTINGS_FOR,
  STATE_DID_CHANGE,
  SUGGESTIONS,
  TAKE_COMMAND,
  TEXT_DID_CHANGE,
  TYPED_TEXT,
} from '../internal-keys.js';
import type {
  TokenConversions,
  TokenFieldNotifications,
  TokenFieldOptions,
} from './token-field-options.js';
import { joinList, splitList } from './token-list.js';
import { LINE_PADDING, TokenLook, tokenParts } from './token-look.js';
import {
  isTokenAt,
  itemsIn,
  passageOfItems,
  textRangesIn,
  typedRangeIn,
  type Item,
  type Token,
} from './token-passage.js';
import { TokenSpeech } from './token-speech.js';

/** In one list that is given as text. */
const MOST_TOKENS = 10_000;

const aCharacter = checkThat<string>(
  'one character',
  (value) => typeof value === 'string' && [...value].length === 1,
);

/** A field in which typed entries turn into tokens. In `selectedRange` each token counts as one character. */
export class TokenField<Value = string> extends WrappingField {
  /** @internal */ static override readonly name: string = 'TokenField';

  declare readonly notifications: TokenFieldNotifications<Value>;

  /** `String` by default. */
  declare titleOf: TokenConversions<Value>['titleOf'];
  /** Makes a token of an entry. Null refuses it, and it stays as text. By default a token is its text. */
  declare tokenFor: TokenConversions<Value>['tokenFor'];
  /** The characters that end an entry, as Return does. A comma by default. */
  declare separators: readonly string[];

  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = ['bounds', 'value', 'tokens'];

  readonly #look = new TokenLook(this);
  readonly #speech = new TokenSpeech(this);
  #isResetting = false;
  #tokens: readonly Value[] = Object.freeze([]);
  #toldTokens = this.#tokens;

  static {
    defineProperties<TokenField<unknown>>(this, {
      titleOf: {
        initial: String,
        check: aFunction,
        didChange: (field) => field.#setTokens(field.tokens),
      },
      tokenFor: { initial: String, check: aFunction },
      separators: { initial: Object.freeze([',']), check: arrayOf(aCharacter) },
    });
  }

  constructor(
    ...[options]: string extends Value ? [TokenFieldOptions<Value>?] : [TokenFieldOptions<Value>]
  ) {
    super();
    this.configure(options ?? {}, TokenField);
  }

  /** Setting other tokens also clears what has been typed. */
  get tokens(): readonly Value[] {
    return this.#tokens;
  }

  set tokens(tokens: readonly Value[]) {
    if (
      !isSameValue(
        anArray(tokens, () => `${this}.tokens`),
        this.#tokens,
      )
    )
      this.#setTokens(tokens);
  }

  /** The tokens' titles and any typed text, as one list with separators. */
  override get value(): string {
    return this.#listOf(this[EDITOR].wholeRange);
  }

  override set value(value: string) {
    super.value = value;
  }

  override semantics(): Semantics {
    const own = super.semantics();
    const { start, end } = this[EDITOR].range;
    const parts = tokenParts(this[GEOMETRY].visibleLines);
    const list: SemanticPart[] =
      parts.length > 0 ? [{ role: 'list', key: 'tokens', frame: this.bounds, parts }] : [];
    // The input element holds only a mark for each token, so this says what is selected, or what there is.
    const description = (start < end ? this.#listOf({ start, end }) : this.value) || undefined;
    return { ...own, value: this.value, description, parts: [...(own.parts ?? []), ...list] };
  }

  override mouseDown(event: PralineMouseEvent): void {
    super.mouseDown(event);
    const range = this.#tokenAt(event.locationIn(this));
    if (!range || event.shiftKey || event.pointerType === 'touch' || !this[FIELD_EDITOR]) return;
    this[EDIT](() => this[EDITOR].selectRange(range));
    if (event.clickCount === 2) this.#reopen();
  }

  /** The context's `item` is the token that was clicked, or by keyboard the only one selected. */
  override menuContext(point: Point | null): Partial<Omit<MenuContext, 'view'>> {
    const context = super.menuContext(point);
    const { [EDITOR]: editor } = this;
    const range = point ? this.#tokenAt(point) : editor.range;
    const token = range && this.#onlyTokenIn(range);
    if (!token) return context;
    // Cut and Copy must act on what was clicked.
    const isSelected = editor.range.start <= range.start && range.end <= editor.range.end;
    if (!isSelected) this[EDIT](() => editor.selectRange(range));
    return { ...context, item: token.value };
  }

  /** @internal */
  override [INSERT](
    range: TextRange,
    content: string | Passage,
    kind: EditKind,
    selection?: TextSelection,
  ): void {
    const { [EDITOR]: editor } = this;
    const text = typeof content === 'string' ? content.replaceAll(ATTACHMENT_MARK, '') : content;
    editor.replace(range, text, kind, text === content ? selection : undefined);
    const { [TYPED_TEXT]: typedText } = this;
    const isQuoted = /^\s*"[^"]*$/.test(typedText);
    if (
      typeof text === 'string' &&
      !isQuoted &&
      this.separators.some((mark) => text.includes(mark))
    )
      this.#tokenize(typedRangeIn(this[EDITOR]), typedText);
  }

  /** @internal */
  override [INSERT_PASTED]({ text }: ClipboardContent): void {
    requireRoom(text.length);
    const isList = /[\t\r\n]/.test(text) || this.separators.some((mark) => text.includes(mark));
    if (isList) this.#tokenize(this[EDITOR].range, text);
    else this[INSERT](this[EDITOR].range, text, 'other');
  }

  /** @internal */
  override [CONTENT_OF_SELECTION](): ClipboardContent {
    return { text: this.#listOf(this[EDITOR].range) };
  }

  /** @internal */
  protected override get [INSET](): Point {
    return this.isBordered ? { x: 6, y: LINE_PADDING } : super[INSET];
  }

  /** @internal */
  protected override get [TYPED_TEXT](): string {
    return this[EDITOR].storage.textIn(typedRangeIn(this[EDITOR])).trimStart();
  }

  /** @internal */
  protected override [SETTINGS_FOR](width: number): FlowSettings {
    return this.#look.settingsFrom(super[SETTINGS_FOR](width));
  }

  /** @internal */
  protected override [DRAW_TEXT](context: DrawingContext): void {
    this.#look.draw(context, this[LOOK_WITH]([]));
  }

  /** @internal */
  protected override [PASSAGE_FOR](value: string): Passage {
    return passageOfItems(this.#itemsFor(value), this.separators);
  }

  /** @internal */
  protected override [COMPLETE](text: string): void {
    this[EDIT](() => this.#tokenize(typedRangeIn(this[EDITOR]), joinList([text], this.separators)));
  }

  /** @internal */
  protected override [FINISH_TEXT](): void {
    const { [EDITOR]: editor } = this;
    if (!this.isEditable) return;
    this[EDIT](
      () => {
        for (const range of textRangesIn(editor.storage, editor.wholeRange).reverse())
          this.#tokenize(range, editor.storage.textIn(range));
      },
      { reveals: false },
    );
  }

  /** @internal */
  protected override [TAKE_COMMAND](command: ActionName): boolean {
    if (this[SUGGESTIONS].takeCommand(command)) return true;
    const { [EDITOR]: editor } = this;
    const { start, end } = editor.range;
    if (command === 'insertNewline' && this.#reopen()) return true;
    if (command === 'insertNewline' && textRangesIn(editor.storage, editor.wholeRange).length > 0) {
      this[FINISH_TEXT]();
      this[SUGGESTIONS].close();
      return true;
    }
    // The first press selects a token, so that one Backspace too many loses nothing.
    const offset = { deleteBackward: start - 1, deleteForward: start }[command as string];
    if (
      offset === undefined ||
      start < end ||
      !isTokenAt(this[EDITOR].storage, offset) ||
      !this.isEditable
    )
      return super[TAKE_COMMAND](command);
    this[EDIT](() => editor.selectRange({ start: offset, end: offset + 1 }));
    return true;
  }

  /** @internal */
  protected override [STATE_DID_CHANGE](): void {
    const items = itemsIn(this[EDITOR].storage.passageIn(this[EDITOR].wholeRange));
    const tokens = items.flatMap((item) => (typeof item === 'string' ? [] : [item.value as Value]));
    if (!isSameValue(tokens, this.#tokens)) this.#tokens = Object.freeze(tokens);
    this.#speech.follow(this.isFirstResponder && !this.#isResetting);
    super[STATE_DID_CHANGE]();
  }

  /** @internal */
  protected override [RESET](passage: Passage): void {
    this.#isResetting = true;
    super[RESET](passage);
    this.#isResetting = false;
    this.#toldTokens = this.#tokens;
  }

  /** @internal */
  protected override [TEXT_DID_CHANGE](): void {
    const isNew = this.#toldTokens !== this.#tokens;
    this.#toldTokens = this.#tokens;
    super[TEXT_DID_CHANGE]();
    if (isNew) this.emit('tokensChange', this.#tokens);
  }

  #tokenAt({ x, y }: Point): TextRange | null {
    const line = this[GEOMETRY].lineAtY(y);
    const start = line.characterAt(x);
    const range = { start, end: start + 1 };
    const isHit = line.rectsOf(range).some((rect) => x >= rect.x && x < rect.x + rect.width);
    return isHit && isTokenAt(this[EDITOR].storage, start) ? range : null;
  }

  #onlyTokenIn(range: TextRange): Token | null {
    const [token, other] = itemsIn(this[EDITOR].storage.passageIn(range));
    return typeof token === 'object' && other === undefined ? token : null;
  }

  #tokenOf(value: Value): Token {
    return { value, title: aString(this.titleOf(value), () => `The result of ${this}.titleOf`) };
  }

  #setTokens(tokens: readonly Value[]): void {
    this[RESET](
      passageOfItems(
        tokens.map((value) => this.#tokenOf(value)),
        this.separators,
      ),
    );
  }

  #itemsFor(list: string): Item[] {
    requireRoom(list.length);
    const text = list.replaceAll(ATTACHMENT_MARK, '');
    const entries = splitList(text, this.separators, MOST_TOKENS + 1);
    if (entries.length > MOST_TOKENS) {
      const message = `The list has more than ${MOST_TOKENS.toLocaleString('en')} entries, so ${this} was left as it was. Use a part of it.`;
      throw new PralineError('text-too-long', message);
    }
    return entries.map((entry) => {
      const value = this.tokenFor(entry);
      return value === null || value === undefined ? entry : this.#tokenOf(value);
    });
  }

  #listOf(range: TextRange): string {
    const entries = itemsIn(this[EDITOR].storage.passageIn(range)).flatMap((item) =>
      typeof item === 'string' ? splitList(item, this.separators) : item.title,
    );
    return joinList(entries, this.separators);
  }

  #tokenize(range: TextRange, list: string): void {
    const passage = this[PASSAGE_FOR](list);
    const [{ text }] = passage;
    // Text that is all refused stays just as it was typed.
    const staysText = text !== '' && !text.includes(ATTACHMENT_MARK);
    if (!staysText || list.trim() !== this[EDITOR].storage.textIn(range).trim())
      this[EDITOR].replace(range, passage, 'other');
  }

  /** Turns the one selected token back into text. Returns whether there was one. */
  #reopen(): boolean {
    const { [EDITOR]: editor } = this;
    const token = this.#onlyTokenIn(editor.range);
    if (!this.isEditable || !token) return false;
    this[EDIT](() =>
      editor.replace(editor.range, joinList([token.title], this.separators), 'other'),
    );
    return true;
  }
}
