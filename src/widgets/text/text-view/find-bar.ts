import { CaseSensitive, ChevronDown, ChevronUp, X } from 'lucide';
import { ZERO_RECT, type TextRange } from '../../../core/geometry.js';
import type { PralineKeyEvent } from '../../../input/events.js';
import type { ToolkitKey } from '../../../model/locale/toolkit-strings.js';
import { computed, type ReadonlySignal } from '../../../model/signals.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { Icon } from '../../../render/icon.js';
import { matchesIn, patternFor, type FindOptions } from '../../../text/editing/find.js';
import type { Semantics } from '../../../view/accessibility/semantics.js';
import { announceText, toolkitText } from '../../../view/tree/toolkit-text.js';
import { View } from '../../../view/tree/view.js';
import { drawBottomRule } from '../../controls/button-look.js';
import { Button, type ButtonOptions } from '../../controls/button.js';
import { Label } from '../../controls/label.js';
import type { Editable } from '../control/editable.js';
import type { TextContent } from '../control/strategies.js';
import { TextField } from '../fields/text-field.js';
import { SearchField } from '../search/search-field.js';

const PADDING = 6;
const MOST_COUNTED = 1000;
const LONGEST_QUERY = 200;

interface SearchedView extends View {
  readonly value: string;
  readonly isEditable: boolean;
  selectedRange: TextRange;
  find(query: string, options: FindOptions & { readonly isBackward?: boolean }): unknown;
  replaceAll(query: string, replacement: string, options: FindOptions): number;
}

interface SearchedText extends Editable {
  readonly content: Pick<TextContent, 'insert'>;
}

/** The strip at the top of a text view in which the user finds and replaces. */
export class FindBar extends View {
  readonly #view: SearchedView;
  readonly #text: SearchedText;
  readonly #query: SearchField;
  readonly #replacement: TextField;
  readonly #matchesCase: Button;
  readonly #replacing: View;
  readonly #count = new Label({
    accessibilityRole: 'status',
    color: 'secondaryText',
    layout: { flexShrink: 0 },
  });
  /** The editor's revision when the matches were counted. */
  #countedRevision = -1;

  constructor(view: SearchedView, searched: SearchedText) {
    super({
      frame: ZERO_RECT,
      isHidden: true,
      cursor: 'default',
      layout: { padding: PADDING, gap: PADDING },
    });
    this.#view = view;
    this.#text = searched;
    const text = (key: ToolkitKey): ReadonlySignal<string> =>
      computed(() => toolkitText(view, key));
    const iconButton = (icon: Icon, key: ToolkitKey, options: ButtonOptions): Button =>
      new Button({
        icon,
        accessibilityLabel: text(key),
        toolTip: text(key),
        variant: 'borderless',
        ...options,
      });
    const row = (...subviews: View[]): View =>
      new View({ layout: { flexDirection: 'row', alignItems: 'center', gap: 4 }, subviews });
    const layout = { flexGrow: 1, flexBasis: 0 };

    this.#query = new SearchField({
      layout,
      placeholder: text('praline.find'),
      actions: { insertNewline: () => this.step(true), cancel: () => this.close() },
      action: () => this.#searchAgain(),
    });
    this.#replacement = new TextField({
      layout,
      placeholder: text('praline.replaceWith'),
      action: () => this.#replace(),
    });
    this.#matchesCase = iconButton(CaseSensitive, 'praline.matchCase', {
      type: 'toggle',
      action: () => this.#searchAgain(),
    });
    this.#replacing = row(
      this.#replacement,
      new Button({ title: text('praline.replace'), action: () => this.#replace() }),
      new Button({ title: text('praline.replaceAll'), action: () => this.#replaceAll() }),
    );
    this.actions = { cancel: () => this.close() };
    this.subviews = [
      row(
        this.#query,
        this.#count,
        this.#matchesCase,
        iconButton(ChevronUp, 'praline.findPrevious', { action: () => this.step(false) }),
        iconButton(ChevronDown, 'praline.findNext', { action: () => this.step(true) }),
        iconButton(X, 'praline.close', { action: () => this.close() }),
      ),
      this.#replacing,
    ];
  }

  get hasQuery(): boolean {
    return this.#query.value !== '';
  }

  /** Shows the row for replacing only where it is of use, and returns the height of the bar. */
  fit(): number {
    this.#replacing.isHidden = !this.#view.isEditable;
    return this.isHidden
      ? 0
      : PADDING + (this.#view.isEditable ? 2 : 1) * (this.theme.controlHeight + PADDING);
  }

  open(): void {
    const { storage, range } = this.#text.editor;
    const selected = range.end - range.start <= LONGEST_QUERY ? storage.textIn(range) : '';
    if (selected && !selected.includes('\n')) this.#query.value = selected;
    this.isHidden = false;
    this.#view.invalidateLayout();
    this.#recount();
    this.#query.selectAll();
    this.window?.makeFirstResponder(this.#query);
  }

  close(): void {
    this.window?.makeFirstResponder(this.#view);
    this.isHidden = true;
    this.#view.invalidateLayout();
  }

  step(isForward: boolean): void {
    this.#view.find(this.#query.value, { ...this.#options, isBackward: !isForward });
    this.#recount();
  }

  /** The matches to mark in a part of the text. */
  matchesIn(range: TextRange): TextRange[] {
    if (this.isHidden) return [];
    const matches = matchesIn(this.#text.editor.storage.textIn(range), this.#pattern);
    return Array.from(matches, ({ start, end }) => ({
      start: range.start + start,
      end: range.start + end,
    }));
  }

  /** Counting reads the whole text, which typing must not wait for. */
  clearStaleCount(): void {
    if (this.#text.editor.revision !== this.#countedRevision) this.#count.text = '';
  }

  override draw(context: DrawingContext): void {
    drawBottomRule(context, this);
  }

  override semantics(): Semantics {
    return { role: 'group', name: toolkitText(this, 'praline.find') };
  }

  override keyDown(event: PralineKeyEvent): void {
    if (event.key === 'Enter' && event.shiftKey && this.#query.isFirstResponder) this.step(false);
    else super.keyDown(event);
  }

  override mouseDown(): void {}

  override mouseDragged(): void {}

  override mouseUp(): void {}

  get #options(): FindOptions {
    return { matchesCase: this.#matchesCase.isChecked === true };
  }

  get #pattern(): RegExp {
    return patternFor(this.#query.value, this.#options);
  }

  /** From the start of the selection, so that a match grows as its query does. */
  #searchAgain(): void {
    const { start } = this.#view.selectedRange;
    this.#view.selectedRange = { start, end: start };
    this.step(true);
  }

  #replace(): void {
    const { editor, content } = this.#text;
    const [match] = this.matchesIn(editor.range);
    if (match?.start === editor.range.start && match.end === editor.range.end)
      this.#text.edit(() => content.insert(editor.range, this.#replacement.value, 'other'));
    this.step(true);
  }

  #replaceAll(): void {
    const total = this.#view.replaceAll(this.#query.value, this.#replacement.value, this.#options);
    announceText(this, 'praline.replacedCount', { total });
    this.#recount();
  }

  #recount(): void {
    const { start } = this.#view.selectedRange;
    let [total, index] = [0, 0];
    for (const match of matchesIn(this.#view.value, this.#pattern)) {
      if (++total > MOST_COUNTED) break;
      if (match.start === start) index = total;
    }
    const all = total > MOST_COUNTED ? `${MOST_COUNTED}+` : total;
    let text =
      index > 0 ? toolkitText(this, 'praline.matchCount', { index, total: all }) : String(all);
    if (total === 0) text = this.hasQuery ? toolkitText(this, 'praline.noMatch') : '';
    this.#count.text = text;
    this.#countedRevision = this.#text.editor.revision;
  }
}
