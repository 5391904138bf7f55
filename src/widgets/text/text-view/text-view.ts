import { aBoolean, aCount, aPoint, aString, shapeOf } from '../../../core/checks.js';
import { defineProperties, type Invalidation } from '../../../core/configurable.js';
import { insetRect, type Point, type TextRange } from '../../../core/geometry.js';
import { LATE_OPTIONS } from '../../../core/internal-keys.js';
import type { ActionHandlers, ActionName } from '../../../input/actions.js';
import type { PralineMouseEvent } from '../../../input/events.js';
import type { LayoutStyle } from '../../../layout/style.js';
import {
  matchBeside,
  matchesIn,
  patternFor,
  replaceMatches,
  type FindOptions,
} from '../../../text/editing/find.js';
import { leaveGrapheme } from '../../../text/editing/motions.js';
import { restyleParagraphs, restyleText } from '../../../text/editing/restyle.js';
import { rangeOf } from '../../../text/editing/selection.js';
import {
  PLAIN,
  withChanges,
  type ParagraphStyle,
  type StyleChanges,
  type TextAttributes,
} from '../../../text/rich/attributes.js';
import { attributesIn, withLineFeeds } from '../../../text/rich/paragraph.js';
import {
  aLineOfText,
  aParagraphStyle,
  readRichText,
  richTextOf,
  someAttributeChanges,
  someAttributes,
  someStyleChanges,
  type RichText,
} from '../../../text/rich/rich-text.js';
import type { Semantics } from '../../../view/accessibility/semantics.js';
import type { MenuContext } from '../../../view/interaction/menu-model.js';
import type { Measurement } from '../../../view/tree/view.js';
import { FALLBACK_SIZE, fillingLayout } from '../../shared/filling-layout.js';
import { flowSettings } from '../control/flow-settings.js';
import { aRange } from '../control/range-check.js';
import type { TextContent } from '../control/strategies.js';
import { TextControl } from '../control/text-control.js';
import type { TextLook } from '../control/text-painter.js';
import { CONTENT, CORE, PRESENTER } from '../internal-keys.js';
import { FindBar } from './find-bar.js';
import { formattingActions } from './formatting-actions.js';
import { RichContent } from './rich-content.js';
import { linkAt, linkClicked, linkParts } from './text-links.js';
import { TextScrollView } from './text-scroll-view.js';
import type { TextViewNotifications, TextViewOptions } from './text-view-options.js';

const someFindOptions = shapeOf<FindOptions & { isBackward?: boolean }>({
  matchesCase: aBoolean,
  matchesWholeWords: aBoolean,
  isBackward: aBoolean,
});

/** Formatted text of any length, with its own scrolling. As in a `<textarea>`, CRLF and CR become LF. */
export class TextView extends TextControl {
  /** @internal */ static override readonly name: string = 'TextView';

  declare readonly notifications: TextViewNotifications;

  /** Holds for whatever a paragraph's own style leaves open. */
  declare defaultParagraphStyle: ParagraphStyle;
  /** False turns off the formatting actions, and has the clipboard carry plain text. */
  declare allowsFormatting: boolean;
  /** Has Tab type a tab. Shift-Tab still leaves the view. */
  declare acceptsTab: boolean;
  /** Otherwise the selection stays, in grey, while the keyboard is elsewhere. */
  declare clearsSelectionOnBlur: boolean;

  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = [
    'bounds',
    'richText',
    'selectedRange',
    'typingAttributes',
  ];

  /** @internal */
  override readonly [CONTENT]: TextContent = new RichContent(this[CORE].editor, this);
  /** @internal */
  override readonly [PRESENTER]: TextScrollView = new TextScrollView({
    editor: this[CORE].editor,
    isBordered: () => this.isBordered,
    font: () => this.font,
    settingsFor: (width) => flowSettings(this, width, this.defaultParagraphStyle),
    lookFor: (shown) => this.#lookFor(shown),
    placeholder: () => (this[CORE].editor.storage.length > 0 ? '' : this[CORE].placeholder.shown),
  });
  #findBar: FindBar | null = null;
  #richText: { readonly revision: number; readonly value: RichText } | null = null;

  static {
    defineProperties(this, {
      defaultParagraphStyle: { initial: PLAIN, check: aParagraphStyle, affects: 'layout' },
      allowsFormatting: { initial: true, check: aBoolean },
      acceptsTab: { initial: false, check: aBoolean },
      clearsSelectionOnBlur: { initial: false, check: aBoolean },
    });
  }

  constructor(options: TextViewOptions = {}) {
    super();
    this[CORE].addBehaviour({
      actions: () => ({ ...formattingActions(this, this[CORE]), ...this.#findActions() }),
      takeCommand: (command) => this.#takeCommand(command),
      stateDidChange: () => this.#findBar?.clearStaleCount(),
      didEdit: () => this.emit('change', undefined),
    });
    this.addSubview(this[PRESENTER]);
    this[CORE].revealCaret = () => this.scrollToSelection();
    this[PRESENTER].on('scroll', (offset) => this.emit('scroll', offset));
    this.configure(options, TextView);
  }

  /** The text with its formatting, in the form to store. Setting it clears what can be undone. */
  get richText(): RichText {
    const { revision, storage, wholeRange } = this[CORE].editor;
    if (this.#richText?.revision !== revision)
      this.#richText = { revision, value: richTextOf(storage.paragraphsIn(wholeRange)) };
    return this.#richText.value;
  }

  set richText(richText: RichText) {
    const isCurrent =
      this.#richText?.value === richText && this.#richText.revision === this[CORE].editor.revision;
    if (!isCurrent) this[CORE].reset(readRichText(richText, () => `${this}.richText`));
  }

  /** What typed text gets: the look of the text at the caret, unless set since the caret last moved. */
  get typingAttributes(): TextAttributes {
    return this[CORE].editor.typingAttributes;
  }

  set typingAttributes(attributes: TextAttributes) {
    this[CORE].editor.typingAttributes = someAttributes(
      attributes,
      () => `${this}.typingAttributes`,
    );
    this.didChange('typingAttributes', 'semantics');
  }

  /** The heights of text that has not shown yet are guessed, so an offset holds only for the moment. */
  get scrollOffset(): Point {
    return this[PRESENTER].scrollOffset;
  }

  set scrollOffset(offset: Point) {
    this[PRESENTER].scrollOffset = aPoint(offset, () => `${this}.scrollOffset`);
  }

  attributesAt(offset: number): TextAttributes {
    const { paragraph, start } = this[CORE].editor.storage.locate(
      aCount(offset, () => `The offset of ${this}.attributesAt`),
    );
    return attributesIn(paragraph, offset - start);
  }

  /** With the default style filled in. */
  paragraphStyleAt(offset: number): ParagraphStyle {
    const { paragraph } = this[CORE].editor.storage.locate(
      aCount(offset, () => `The offset of ${this}.paragraphStyleAt`),
    );
    return { ...this.defaultParagraphStyle, ...paragraph.style };
  }

  /** Like the other methods that edit, this can be undone and sends `change`. The range is the selection by default. */
  setAttributes(changes: StyleChanges<TextAttributes>, range?: TextRange): void {
    const checked = someAttributeChanges(changes, () => `The changes of ${this}.setAttributes`);
    const where = this.#range(range);
    this.#editInPlace(() =>
      restyleText(this[CORE].editor, where, (attributes) => withChanges(attributes, checked)),
    );
  }

  setParagraphStyle(changes: StyleChanges<ParagraphStyle>, range?: TextRange): void {
    const checked = someStyleChanges(changes, () => `The changes of ${this}.setParagraphStyle`);
    const where = this.#range(range);
    this.#editInPlace(() =>
      restyleParagraphs(this[CORE].editor, where, (style) => withChanges(style, checked)),
    );
  }

  /** Replaces a range, and leaves the caret after the new text. */
  insertText(text: string | RichText, range?: TextRange): void {
    const content =
      typeof text === 'string'
        ? withLineFeeds(text)
        : readRichText(text, () => `The text of ${this}.insertText`);
    const where = this.#range(range);
    this.#editInPlace(() => this[CORE].editor.replace(where, content, 'other'));
  }

  /** Selects and shows the next match, going round at the end. A query is plain text within one paragraph. */
  find(
    query: string,
    options: FindOptions & { readonly isBackward?: boolean } = {},
  ): TextRange | null {
    const { editor } = this[CORE];
    const match = matchBeside(
      this.value,
      this.#pattern(query, options),
      editor.range,
      !options.isBackward,
    );
    if (match) this.#editInPlace(() => editor.selectRange(match));
    if (match) this.scrollToSelection();
    return match;
  }

  findAll(query: string, options: FindOptions = {}): TextRange[] {
    return [...matchesIn(this.value, this.#pattern(query, options))];
  }

  /** One step to undo. Returns the number of matches. */
  replaceAll(query: string, replacement: string, options: FindOptions = {}): number {
    const pattern = this.#pattern(query, options);
    const text = aLineOfText(replacement, () => `The replacement of ${this}.replaceAll`);
    let count = 0;
    this.#editInPlace(() => (count = replaceMatches(this[CORE].editor, pattern, text)));
    return count;
  }

  scrollToSelection(): void {
    this[PRESENTER].revealCaret();
  }

  override defaultLayout(axis: 'row' | 'column'): LayoutStyle | null {
    return fillingLayout(this.layout, axis);
  }

  override measure(): Measurement {
    return FALLBACK_SIZE;
  }

  override layoutSubviews(): void {
    const room = insetRect(this.contentRect, this.isBordered ? 1 : 0);
    const bar = Math.min(this.#findBar?.fit() ?? 0, room.height);
    if (this.#findBar) this.#findBar.frame = { ...room, height: bar };
    this[PRESENTER].frame = { ...room, y: room.y + bar, height: room.height - bar };
    this[PRESENTER].refresh();
  }

  override semantics(): Semantics {
    return { ...super.semantics(), parts: linkParts(this[CORE], (url) => this.emit('link', url)) };
  }

  override cursorAt(point: Point): string | null {
    const isOnLink = !this.isEditable && linkAt(this[CORE], point) !== undefined;
    return this.cursor ?? (isOnLink ? 'pointer' : this.isAvailable ? 'text' : 'default');
  }

  override mouseUp(event: PralineMouseEvent): void {
    super.mouseUp(event);
    const link = linkClicked(this[CORE], event);
    if (link !== undefined) this.emit('link', link);
  }

  override menuContext(point: Point | null): Partial<Omit<MenuContext, 'view'>> {
    const url = linkAt(this[CORE], point);
    return { ...super.menuContext(point), ...(url === undefined ? {} : { url }) };
  }

  override didResignFirstResponder(): void {
    const { focus } = this[CORE].editor.selection;
    const isFinding = this.#findBar?.isHidden === false;
    if (this.clearsSelectionOnBlur && !isFinding)
      this[CORE].editor.selectRange({ start: focus, end: focus });
    super.didResignFirstResponder();
    this.emit('endEditing', undefined);
  }

  protected override propertyDidChange(name: string, affects: Invalidation | undefined): void {
    // An edit must not redraw the whole view.
    if (name === 'value') {
      super.propertyDidChange(name, 'semantics');
      return this[PRESENTER].invalidateText();
    }
    super.propertyDidChange(name, affects);
    if (affects && affects !== 'semantics') this.invalidateLayout();
  }

  #takeCommand(command: ActionName): boolean {
    const link =
      command === 'insertNewline' && !this.isEditable ? linkAt(this[CORE], null) : undefined;
    if (link !== undefined) this.emit('link', link);
    const isTyped = command === 'insertNewline' || (command === 'insertTab' && this.acceptsTab);
    if (!isTyped || !this.isEditable) return link !== undefined;
    const { editor, content } = this[CORE];
    this[CORE].edit(() => {
      leaveGrapheme(editor);
      content.insert(editor.range, command === 'insertTab' ? '\t' : '\n', 'typing');
    });
    return true;
  }

  #findActions(): ActionHandlers {
    const isEnabled = (): boolean => this.#findBar?.hasQuery ?? false;
    return {
      find: () => {
        if (!this.#findBar) this.insertSubview((this.#findBar = new FindBar(this, this[CORE])), 0);
        this.#findBar.open();
      },
      findNext: { isEnabled, perform: () => this.#findBar?.step(true) },
      findPrevious: { isEnabled, perform: () => this.#findBar?.step(false) },
    };
  }

  #lookFor(shown: TextRange): TextLook {
    const matches = this.#findBar?.matchesIn(shown) ?? [];
    const bands = matches.map((match) => ({ ...match, color: 'textHighlight' }));
    return this[CORE].look(bands, bands.length > 0 ? 'textSelection' : undefined);
  }

  /** An edit that does not scroll to the caret. */
  #editInPlace(change: () => void): void {
    this[CORE].edit(change, { reveals: false });
  }

  #range(range: TextRange = this[CORE].editor.range): TextRange {
    const { start, end } = aRange(range, () => `In a call on ${this}, the range`);
    const { length } = this[CORE].editor.storage;
    return rangeOf({ anchor: Math.min(start, length), focus: Math.min(end, length) });
  }

  #pattern(query: string, options: FindOptions): RegExp {
    const what = (): string => `Each argument of a search in ${this}`;
    return patternFor(aString(query, what), someFindOptions(options, what));
  }
}
