import { arrayOf, aString } from '../../../core/checks.js';
import { isEmpty, rectsEqual, ZERO_RECT, type Rect } from '../../../core/geometry.js';
import type { ActionName } from '../../../input/actions.js';
import type { PralineMouseEvent } from '../../../input/events.js';
import type { SemanticPart } from '../../../view/accessibility/semantics.js';
import { announceText, toolkitText } from '../../../view/tree/toolkit-text.js';
import type { View } from '../../../view/tree/view.js';
import { MenuList } from '../../menu/menu-list.js';
import { MenuPanel } from '../../menu/menu-panel.js';
import { anchorBelow } from '../../menu/menu.js';
import type { SuggestionSource } from './suggestion-source.js';

const MOST_SUGGESTIONS = 1000;

class SuggestionList extends MenuList {
  override mouseMoved(event: PralineMouseEvent): void {
    this.highlighted = this.rowAt(event.location);
  }
}

/** The list that opens under a field. The field keeps the focus, and speaks for the list. */
export class Suggestions {
  /** Null for a field that never suggests. */
  source: SuggestionSource | null;
  readonly #field: View;
  #open: { readonly panel: MenuPanel; readonly stop: () => void } | null = null;
  /** Tells a late answer from the one that is waited for. */
  #request = 0;
  #isAccepting = false;

  constructor(field: View, source: SuggestionSource) {
    this.#field = field;
    this.source = source;
  }

  get isEnabled(): boolean {
    return this.source?.isEnabled() ?? false;
  }

  get isOpen(): boolean {
    return this.#open !== null;
  }

  get parts(): SemanticPart[] {
    const list = this.#open?.panel.list;
    if (!list) return [];
    const inField = (rect: Rect): Rect => list.convertRectTo(rect, this.#field);
    const parts = (list.semantics().parts ?? []).map(
      ({ key, name, frame, isActive, position, press }): SemanticPart => ({
        role: 'option',
        ...{ key, name, isActive, position, press },
        frame: inField(frame),
        isSelected: isActive,
      }),
    );
    const name = toolkitText(this.#field, 'praline.suggestions');
    return [{ role: 'listbox', key: 'suggestions', name, frame: inField(list.visibleRect), parts }];
  }

  /** Shows what the source offers, now or when it comes. `isAsked` means that the user did not just type. */
  suggest(isAsked: boolean): void {
    if (!this.source) return;
    const { texts: answer, highlighted } = this.source.offer(isAsked);
    const request = ++this.#request;
    const show = (texts: unknown): void => {
      if (request !== this.#request) return;
      this.#show(
        arrayOf(aString)(texts, () => `The completions of ${this.#field}`),
        highlighted,
      );
    };
    if (answer instanceof Promise) this.#field.window?.app.reportRejection(answer.then(show));
    else show(answer);
  }

  close(): void {
    this.#request++;
    if (!this.#open) return;
    this.#open.stop();
    this.#open.panel.removeFromSuperview();
    this.#open = null;
    this.#field.invalidateSemantics();
  }

  /** Returns whether the command is used up. */
  takeCommand(command: ActionName): boolean {
    const panel = this.#open?.panel;
    if (!panel) return false;
    const { highlighted, rows } = panel.list;
    if (command === 'moveDown') panel.moveTo((highlighted + 1) % rows.length);
    else if (command === 'moveUp') panel.moveTo((highlighted > 0 ? highlighted : rows.length) - 1);
    else if (command === 'cancel') this.close();
    else if (highlighted >= 0 && (command === 'insertNewline' || command === 'insertTab'))
      this.#accept(rows[highlighted].title);
    else return false;
    return command !== 'insertTab';
  }

  #accept(text: string): void {
    this.#isAccepting = true;
    try {
      this.source?.accept(text);
    } finally {
      this.#isAccepting = false;
    }
    this.close();
  }

  #show(all: readonly string[], highlighted?: string): void {
    const countBefore = this.#open?.panel.list.rows.length;
    this.close();
    const field = this.#field;
    const { window } = field;
    if (!window || !field.isFirstResponder || all.length === 0 || this.#isAccepting) return;
    const texts = all.slice(0, MOST_SUGGESTIONS);
    const rows = texts.map((title) => ({
      item: { id: title, title },
      ...{ title, isEnabled: true, isChecked: undefined, startsGroup: false, shortcutText: '' },
    }));
    const list = new SuggestionList(rows, '', (index) => this.#accept(texts[index]));
    const panel = new MenuPanel(list, field.direction);
    panel.isAccessibilityHidden = true;
    window.addOverlay(panel, { source: field });
    let placedAt = ZERO_RECT;
    const follow = (): void => {
      const anchor = anchorBelow(field);
      if (!window.isKey || isEmpty(field.visibleRect)) return this.close();
      if (!rectsEqual(placedAt, anchor.rect)) panel.place(window, anchor);
      placedAt = anchor.rect;
    };
    this.#open = { panel, stop: window.on('update', follow) };
    field.layoutIfNeeded();
    follow();
    if (this.#open && highlighted !== undefined) panel.moveTo(texts.indexOf(highlighted));
    if (this.#open && list.highlighted < 0 && texts.length !== countBefore)
      announceText(field, 'praline.suggestionCount', { total: texts.length });
  }
}
