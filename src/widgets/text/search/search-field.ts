import { Search } from 'lucide';
import { aCount, arrayOf, aString, orNull } from '../../../core/checks.js';
import { aColor, type Color } from '../../../core/color-tokens.js';
import { defineProperties } from '../../../core/configurable.js';
import type { ActionHandler, ActionName } from '../../../input/actions.js';
import type { LiveOptionsOf } from '../../../model/binding-types.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { Semantics } from '../../../view/accessibility/semantics.js';
import type { MenuEntry, MenuItem } from '../../../view/interaction/menu-model.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import { aView, type View } from '../../../view/tree/view.js';
import { OPEN } from '../../menu/internal-keys.js';
import { anchorBelow, Menu } from '../../menu/menu.js';
import { drawSlotIcon, ICON_SLOT, slotIn } from '../fields/field-button.js';
import type { FieldNotifications } from '../fields/field.js';
import { TextField, type TextFieldOptions } from '../fields/text-field.js';
import { CORE, SUGGESTIONS } from '../internal-keys.js';
import { CancelButton, cancelTintIn, ScopeButton } from './search-buttons.js';

export interface SearchFieldNotifications extends FieldNotifications {
  /** The user has chosen another scope. The action follows. */
  scopeChange: string;
}

export type SearchFieldOptions = TextFieldOptions<SearchField> &
  LiveOptionsOf<
    SearchField,
    'scopes' | 'scope' | 'recentSearches' | 'maxRecentSearches' | 'cancelButtonColor'
  >;

/** A field that sends its action on every change. Escape or its cancel button empties it. */
export class SearchField extends TextField {
  /** @internal */ static override readonly name: string = 'SearchField';

  declare readonly notifications: SearchFieldNotifications;

  /** Where the user can search. They show in the field's menu, which Down also opens. */
  declare scopes: readonly string[];
  /** The latest first. Bind it to a default to keep it. */
  declare recentSearches: readonly string[];
  /** 0, the default, keeps none. A search is kept at Return and when editing ends. */
  declare maxRecentSearches: number;
  /** Null takes the colour given to a view around the field, if any. */
  declare cancelButtonColor: Color | null;

  readonly #cancel = new CancelButton(() => this.replaceText(''));
  readonly #options = new ScopeButton(() => this.#openMenu());
  #scope: string | null = null;

  static {
    const texts = {
      initial: Object.freeze([]),
      check: arrayOf(aString),
      affects: 'layout',
    } as const;
    defineProperties(this, {
      scopes: texts,
      recentSearches: texts,
      maxRecentSearches: { initial: 0, check: aCount, affects: 'layout' },
      cancelButtonColor: {
        initial: null,
        check: orNull(aColor),
        didChange: (field) => (cancelTintIn(field.#cancel).value = field.cancelButtonColor),
      },
    });
  }

  /** Colours the cancel buttons of all search fields inside a view, now and later. Null undoes it. */
  static tintCancelButtons(container: View, color: Color | null): void {
    const what = (): string => 'Each argument of SearchField.tintCancelButtons';
    cancelTintIn(aView(container, what)).value = orNull(aColor)(color, what);
  }

  constructor(options: SearchFieldOptions = {}) {
    super({ inputMode: 'search' });
    this[CORE].placeholder.defaultKey = 'praline.search';
    this[CORE].addBehaviour({
      takeCommand: (command) => this.#isMenuKey(command) && this.isEditable && this.#openMenu(),
      didEdit: () => this.sendAction(),
      finishEntry: () => this.#keepSearch(),
    });
    this.subviews = [this.#options, this.#cancel];
    this.configure(options, SearchField);
  }

  /** One of `scopes`: the first, unless another is set. Null if there are none. */
  get scope(): string | null {
    return this.scopes.find((scope) => scope === this.#scope) ?? this.scopes[0] ?? null;
  }

  set scope(scope: string | null) {
    this.#scope = orNull(aString)(scope, () => `${this}.scope`);
    this.didChange('scope', 'layout');
  }

  override layoutSubviews(): void {
    const { width } = this.contentRect;
    this.#cancel.frame = slotIn(this, width - ICON_SLOT, ICON_SLOT);
    this.#cancel.isHidden = !this.#canCancel;
    this.#options.title = this.scope ?? '';
    this.#options.isHidden = this.#entries.length === 0;
    this.#options.isEnabled = this[CORE].canEdit;
    this.#options.frame = slotIn(this, 1, Math.min(this.#options.naturalWidth, width / 2));
  }

  override draw(context: DrawingContext): void {
    super.draw(context);
    const color = this.isAvailable ? 'secondaryText' : 'disabledText';
    if (this.#options.isHidden) drawSlotIcon(context, Search, this.contentRect, 1, color);
  }

  override semantics(): Semantics {
    return { ...super.semantics(), role: this[SUGGESTIONS].isEnabled ? 'combobox' : 'searchbox' };
  }

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const cancel =
      name === 'cancel' && this.#canCancel ? (): void => this.replaceText('') : undefined;
    return super.handlerForAction(name) ?? cancel;
  }

  protected override get textInsets(): { readonly start: number; readonly end: number } {
    const start = this.#options.isHidden ? ICON_SLOT : this.#options.frame.width + 2;
    return { start, end: this.#canCancel ? ICON_SLOT : super.textInsets.end };
  }

  /** With completions, the plain Down key is theirs and the one that goes by paragraph the menu's. */
  #isMenuKey(command: ActionName): boolean {
    return (
      command === 'moveParagraphDown' || (command === 'moveDown' && !this[SUGGESTIONS].isEnabled)
    );
  }

  #keepSearch(): void {
    const { recentSearches, maxRecentSearches } = this;
    const text = this.value.trim();
    if (!text || maxRecentSearches === 0 || recentSearches[0] === text) return;
    const others = recentSearches.filter((other) => other !== text);
    this.recentSearches = [text, ...others].slice(0, maxRecentSearches);
  }

  get #canCancel(): boolean {
    return this[CORE].editor.storage.length > 0 && this[CORE].canEdit;
  }

  get #entries(): MenuEntry[] {
    const scopes = this.scopes.map((title, index): MenuItem => {
      const isChecked = title === this.scope;
      return {
        id: `scope ${index}`,
        title,
        isChecked,
        isExclusive: true,
        action: () => isChecked || this.#choose(title),
      };
    });
    const recents = this.recentSearches.map((title, index): MenuItem => ({
      id: `recent ${index}`,
      title,
      action: () => this.replaceText(title),
    }));
    const title = toolkitText(this, 'praline.clearRecentSearches');
    const isEnabled = recents.length > 0;
    const clear = { id: 'clear', title, isEnabled, action: () => (this.recentSearches = []) };
    return isEnabled || this.maxRecentSearches > 0
      ? [...scopes, 'separator', ...recents, 'separator', clear]
      : scopes;
  }

  #choose(scope: string): void {
    this.scope = scope;
    this.emit('scopeChange', scope);
    this.sendAction();
  }

  #openMenu(): boolean {
    const items = this.#entries;
    if (items.length === 0) return false;
    this[SUGGESTIONS].close();
    const menu = new Menu({ title: toolkitText(this, 'praline.searchOptions'), items });
    return menu[OPEN]({ context: { view: this, point: this.bounds }, anchor: anchorBelow(this) });
  }
}
