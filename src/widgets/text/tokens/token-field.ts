import { aFunction, anArray, arrayOf, checkThat } from '../../../core/checks.js';
import { defineProperties } from '../../../core/configurable.js';
import type { Point, TextRange } from '../../../core/geometry.js';
import { LATE_OPTIONS } from '../../../core/internal-keys.js';
import type { PralineMouseEvent } from '../../../input/events.js';
import { isSameValue } from '../../../model/markers.js';
import type { SemanticPart, Semantics } from '../../../view/accessibility/semantics.js';
import type { MenuContext } from '../../../view/interaction/menu-model.js';
import { completionSource } from '../fields/suggestion-source.js';
import { WrappingField } from '../fields/wrapping-field.js';
import { WrappingPresenter } from '../fields/wrapping-presenter.js';
import { CONTENT, CORE, PRESENTER, SUGGESTIONS } from '../internal-keys.js';
import { TokenContent } from './token-content.js';
import { TokenEditing } from './token-editing.js';
import type {
  TokenConversions,
  TokenFieldNotifications,
  TokenFieldOptions,
} from './token-field-options.js';
import { TokenLook, tokenParts } from './token-look.js';
import { isTokenAt, onlyTokenIn, tokensIn } from './token-passage.js';
import { TokenSpeech } from './token-speech.js';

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

  /** @internal */
  override readonly [CONTENT]: TokenContent<Value> = new TokenContent<Value>(
    this[CORE].editor,
    this,
  );
  /** @internal */
  override readonly [PRESENTER]: WrappingPresenter = new WrappingPresenter(
    this,
    this[CORE],
    new TokenLook(this, this[CORE].editor.storage),
  );
  readonly #editing = new TokenEditing(this[CORE], this[CONTENT], this[SUGGESTIONS]);
  readonly #speech = new TokenSpeech(this, this[CORE].editor);
  #tokens: readonly Value[] = Object.freeze([]);
  /** As they were after the last edit or reset. */
  #knownTokens = this.#tokens;
  #owesTokensChange = false;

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
    this[SUGGESTIONS].source = completionSource(
      this,
      () => this[CONTENT].typedText,
      (entry) => this.#editing.complete(entry),
    );
    this[CORE].addBehaviour(this.#editing);
    this[CORE].addBehaviour({
      stateDidChange: (isReset) => this.#readTokens(isReset),
      didReset: () => (this.#knownTokens = this.#tokens),
      willReportEdit: () => this.#compareTokens(),
      didEdit: () => this.#reportTokens(),
    });
    this.configure(options ?? {}, TokenField);
  }

  /** Setting other tokens also clears what has been typed. */
  get tokens(): readonly Value[] {
    return this.#tokens;
  }

  set tokens(tokens: readonly Value[]) {
    const checked = anArray(tokens, () => `${this}.tokens`);
    if (!isSameValue(checked, this.#tokens)) this.#setTokens(tokens);
  }

  /** The tokens' titles and any typed text, as one list with separators. */
  override get value(): string {
    return this[CONTENT].listIn(this[CORE].editor.wholeRange);
  }

  override set value(value: string) {
    super.value = value;
  }

  override semantics(): Semantics {
    const own = super.semantics();
    const { start, end } = this[CORE].editor.range;
    const parts = tokenParts(this[CORE].geometry.visibleLines);
    const list: SemanticPart[] =
      parts.length > 0 ? [{ role: 'list', key: 'tokens', frame: this.bounds, parts }] : [];
    // The input element holds only a mark for each token, so this says what is selected, or what there is.
    const description =
      (start < end ? this[CONTENT].listIn({ start, end }) : this.value) || undefined;
    return { ...own, value: this.value, description, parts: [...(own.parts ?? []), ...list] };
  }

  override mouseDown(event: PralineMouseEvent): void {
    super.mouseDown(event);
    const range = this.#tokenAt(event.locationIn(this));
    if (!range || event.shiftKey || event.pointerType === 'touch' || !this[CORE].active) return;
    this.#editing.select(range);
    if (event.clickCount === 2) this.#editing.reopen();
  }

  /** The context's `item` is the token that was clicked, or by keyboard the only one selected. */
  override menuContext(point: Point | null): Partial<Omit<MenuContext, 'view'>> {
    const context = super.menuContext(point);
    const { editor } = this[CORE];
    const range = point ? this.#tokenAt(point) : editor.range;
    const token = range && onlyTokenIn(editor.storage, range);
    if (!token) return context;
    // Cut and Copy must act on what was clicked.
    const isSelected = editor.range.start <= range.start && range.end <= editor.range.end;
    if (!isSelected) this.#editing.select(range);
    return { ...context, item: token.value };
  }

  #setTokens(tokens: readonly Value[]): void {
    this[CORE].reset(this[CONTENT].passageOfTokens(tokens));
  }

  #readTokens(isReset: boolean): void {
    const { storage, wholeRange } = this[CORE].editor;
    const tokens = tokensIn(storage, wholeRange).map(({ value }) => value as Value);
    if (!isSameValue(tokens, this.#tokens)) this.#tokens = Object.freeze(tokens);
    this.#speech.follow(this.isFirstResponder && !isReset);
  }

  /** Runs before `change` is emitted, since a listener to that may set other tokens. */
  #compareTokens(): void {
    this.#owesTokensChange ||= this.#knownTokens !== this.#tokens;
    this.#knownTokens = this.#tokens;
  }

  #reportTokens(): void {
    if (!this.#owesTokensChange) return;
    this.#owesTokensChange = false;
    this.emit('tokensChange', this.#tokens);
  }

  #tokenAt({ x, y }: Point): TextRange | null {
    const line = this[CORE].geometry.lineAtY(y);
    const start = line.characterAt(x);
    const range = { start, end: start + 1 };
    const isHit = line.rectsOf(range).some((rect) => x >= rect.x && x < rect.x + rect.width);
    return isHit && isTokenAt(this[CORE].editor.storage, start) ? range : null;
  }
}
