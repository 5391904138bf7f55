import { ChevronsUpDown } from 'lucide';
import { aFunction, anArray, anInteger, aString, invalidValue, orNull } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { fromLeading, ORIGIN, type Rect } from '../../core/geometry.js';
import { LATE_OPTIONS } from '../../core/internal-keys.js';
import type { PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import type { Live, LiveOptionsOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import { BINDING_BEHAVIOUR } from '../../view/internal-keys.js';
import { toolkitText } from '../../view/tree/toolkit-text.js';
import type { BindingBehaviour } from '../../view/tree/view-bindings.js';
import type { FocusRing, Measurement, ViewNotifications } from '../../view/tree/view.js';
import { bezelRing, drawBezel } from '../controls/button-look.js';
import { Control, type ControlOptions } from '../controls/control.js';
import { TypeSelect } from '../shared/type-select.js';
import { OPEN, OPEN_VIEW } from './internal-keys.js';
import { anchorBelow, Menu } from './menu.js';

export interface PopUpButtonNotifications<Item> extends ViewNotifications {
  /** The user has chosen another item. */
  change: Item;
}

/** Taken from a method, so that a button of any item type counts as a `PopUpButton`. */
export type ItemText<Item> = { of(item: Item): string }['of'];

export type PopUpButtonOptions<Item> = ControlOptions<PopUpButton<Item>> &
  LiveOptionsOf<
    PopUpButton<Item>,
    'selectedKey' | 'selectedIndex' | 'selectedItem' | 'placeholder'
  > & {
    readonly items?: readonly Item[] | Live<readonly Item[]>;
    readonly titleOf?: ItemText<Item>;
    readonly keyOf?: ItemText<Item> | null;
  };

const PADDING = 10;
const ARROW_SIZE = 14;
const ARROW_ROOM = 30;

/** Shows one of a list of items, and opens a menu to choose another. */
export class PopUpButton<Item = string> extends Control {
  /** @internal */ static override readonly name: string = 'PopUpButton';

  declare readonly notifications: PopUpButtonNotifications<Item>;

  declare items: readonly Item[];
  /** `String` by default. */
  declare titleOf: ItemText<Item>;
  /** Tells items apart, and gives the ids of their menu items. Null, the default, uses the title. */
  declare keyOf: ItemText<Item> | null;
  /** It may name an item that has not arrived yet, which is then selected when it does. */
  declare selectedKey: string | null;
  /** Shows while nothing is selected. */
  declare placeholder: string;

  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = [
    'bounds',
    'selectedIndex',
    'selectedItem',
  ];

  readonly #menu = new Menu();
  readonly #typeSelect = new TypeSelect();
  /** Whether it is bound to several objects that differ. */
  #isMixed = false;

  static {
    defineProperties<PopUpButton<unknown>>(this, {
      items: { initial: Object.freeze([]), check: anArray, affects: 'size' },
      titleOf: { initial: String, check: aFunction, affects: 'size' },
      keyOf: { initial: null, check: orNull(aFunction), affects: 'display' },
      selectedKey: { initial: null, check: orNull(aString), affects: 'display' },
      placeholder: { initial: '', check: aString, affects: 'size' },
    });
  }

  constructor(options: PopUpButtonOptions<Item> = {}) {
    super({ focusesOnClick: false });
    this.configure(options, PopUpButton);
  }

  /** -1 for none. */
  get selectedIndex(): number {
    return this.selectedKey === null ? -1 : this.#keys.indexOf(this.selectedKey);
  }

  set selectedIndex(index: number) {
    const what = (): string => `${this}.selectedIndex`;
    if (anInteger(index, what) < -1 || index >= this.items.length)
      throw invalidValue(what(), `-1 or an index below ${this.items.length}`, index);
    this.selectedKey = this.#keys[index] ?? null;
  }

  get selectedItem(): Item | null {
    return this.items[this.selectedIndex] ?? null;
  }

  set selectedItem(item: Item | null) {
    const same = this.#keys[this.items.indexOf(item as Item)];
    const key = item === null ? null : (same ?? this.#keyOf(item));
    if (key !== null && !this.#keys.includes(key))
      throw invalidValue(`${this}.selectedItem`, 'one of its items, or null', item);
    this.selectedKey = key;
  }

  /** Opens the menu, unless the button is unavailable. */
  performClick(): void {
    if (!this.isAvailable) return;
    const { selectedKey } = this;
    const menu = this.#menu;
    menu.title = this.accessibilityLabel ?? '';
    menu.items = this.#keys.map((id, index) => {
      const item = this.items[index];
      return {
        id,
        title: this.titleOf(item),
        isChecked: id === selectedKey,
        isExclusive: true,
        action: () => this.#choose(item, id),
      };
    });
    const redraw = (): void => this.didChange('isOpen', 'display');
    const context = { view: this, point: ORIGIN };
    menu[OPEN]({
      context,
      anchor: anchorBelow(this),
      highlight: selectedKey ?? true,
      didClose: redraw,
    });
    redraw();
  }

  override measure(): Measurement {
    const titles = [this.#standIn, ...this.items.map((item) => this.titleOf(item))];
    const widest = titles.reduce((most, title) => Math.max(most, this.measureText(title).width), 0);
    return this.measureAroundText(PADDING + widest + ARROW_ROOM, this.theme.controlHeight);
  }

  override draw(context: DrawingContext): void {
    const { contentRect: room, isAvailable, isHovered } = this;
    const state = { isAvailable, isHovered, isPressed: this.#menu.isOpen };
    const ink = drawBezel(context, this.bounds, this.theme, 'standard', state);
    const slot = (x: number, width: number): Rect =>
      fromLeading({ ...room, x, width: Math.max(0, width) }, room, this.direction);
    const title = this.#title;
    const faint = isAvailable ? 'secondaryText' : ink;
    const style = {
      color: title === undefined ? faint : ink,
      verticalAlignment: 'center',
    } as const;
    context.drawText(
      title ?? this.#standIn,
      slot(PADDING, room.width - PADDING - ARROW_ROOM + 4),
      style,
    );
    context.drawIcon(ChevronsUpDown, slot(room.width - ARROW_SIZE - 7, ARROW_SIZE), faint);
  }

  override focusRing(isKeyboardInUse: boolean): FocusRing | null {
    return isKeyboardInUse ? bezelRing(this.bounds, this.theme) : null;
  }

  override semantics(): Semantics {
    return {
      role: 'combobox',
      name: this.placeholder || undefined,
      value: this.#title ?? (this.#isMixed ? this.#standIn : undefined),
      hasMenu: true,
      isExpanded: this.#menu.isOpen,
      controls: this.#menu[OPEN_VIEW],
      isDisabled: !this.isAvailable,
      press: () => this.performClick(),
    };
  }

  override mouseDown(event: PralineMouseEvent): void {
    if (event.pointerType !== 'touch') this.performClick();
  }

  /** A finger opens the menu as it lifts, since until then it may be scrolling. */
  override mouseUp(event: PralineMouseEvent): void {
    if (event.pointerType === 'touch' && !event.isCancelled) this.performClick();
  }

  override keyDown(event: PralineKeyEvent): void {
    const { command, key, timestamp } = event;
    const isSpace = key === ' ' && !this.#typeSelect.isTyping(timestamp);
    if (isSpace || command === 'moveDown' || command === 'moveUp') return this.performClick();
    if (!event.isText || !this.isAvailable) return super.keyDown(event);
    const titles = this.items.map((item) => this.titleOf(item));
    const found = this.#typeSelect.type(key, timestamp, titles, this.selectedIndex);
    if (found >= 0) this.#choose(this.items[found], this.#keys[found]);
  }

  /** @internal */
  override get [BINDING_BEHAVIOUR](): BindingBehaviour {
    return {
      standIn: (property, absence, placeholder) => {
        const isMixed = absence === 'multipleValues' && placeholder === undefined;
        if (property.startsWith('selected') && isMixed !== this.#isMixed) {
          this.#isMixed = isMixed;
          this.didChange('isMixed', 'size');
        }
        return placeholder;
      },
    };
  }

  get #standIn(): string {
    return this.#isMixed ? toolkitText(this, 'praline.multipleValues') : this.placeholder;
  }

  get #title(): string | undefined {
    const index = this.selectedIndex;
    return index < 0 ? undefined : this.titleOf(this.items[index]);
  }

  #keyOf(item: Item): string {
    return (this.keyOf ?? this.titleOf)(item);
  }

  /** A key that is there already gets a number after it. */
  get #keys(): string[] {
    const taken = new Set<string>();
    return this.items.map((item) => {
      const own = this.#keyOf(item);
      let key = own;
      for (let count = 2; taken.has(key); count++) key = `${own} (${count})`;
      taken.add(key);
      return key;
    });
  }

  #choose(item: Item, key: string): void {
    if (key !== this.selectedKey) {
      this.selectedKey = key;
      this.emit('change', item);
    }
    this.sendAction();
  }
}
