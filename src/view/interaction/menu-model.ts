import {
  aNumber,
  anObject,
  arrayOf,
  aString,
  checkThat,
  oneOf,
  requireUniqueIds,
  shapeOf,
  type Check,
} from '../../core/checks.js';
import { describe, PralineError, suggestion } from '../../core/errors.js';
import type { Point } from '../../core/geometry.js';
import { anAction, type Action } from '../../input/actions.js';
import { aResponder, type Responder } from '../../input/responder.js';
import { aShortcut } from '../../input/shortcut.js';
import { aText, type Text } from '../../model/binding-types.js';
import { anIcon, type Icon } from '../../render/icon.js';
import { OPEN_FOR_CONTEXT } from '../internal-keys.js';
import type { View } from '../tree/view.js';

/**
 * What a menu was opened on. A view adds what it knows in `menuContext`, and your own views can
 * add fields by merging into this interface.
 */
export interface MenuContext {
  readonly view: View;
  /** In that view's coordinates. */
  readonly point: Point;
  /** In a table, or in a collection the item's index. It is absent where no row was clicked. */
  readonly row?: number;
  /** In a table: the id of the column. */
  readonly column?: string;
  /** A row's item, or a token. */
  readonly item?: unknown;
  /** Of a link. */
  readonly url?: string;
}

/** The sender of a menu item's action. */
export interface MenuChoice {
  readonly id: string;
  readonly tag: number;
  readonly title: string;
  readonly context: MenuContext;
}

export interface MenuItem {
  /** Unique in the menu and all its submenus. */
  id: string;
  title: Text;
  icon?: Icon;
  /** A named action also decides whether the item is enabled and checked. */
  action?: Action<MenuChoice>;
  /** Where a named action starts, if not at the first responder. */
  target?: Responder;
  /** Such as `'Mod+S'`. It works while the menu is closed if the menu is in a `MenuBar`. */
  shortcut?: string;
  /** A function is asked each time that the menu opens. */
  isEnabled?: boolean | (() => boolean);
  isChecked?: boolean | 'mixed' | (() => boolean | 'mixed');
  /** Tells screen readers that it is one of several, of which only one is checked. */
  isExclusive?: boolean;
  tag?: number;
  submenu?: readonly MenuEntry[];
}

export type MenuEntry = MenuItem | 'separator';

/** A menu, as far as a view needs to know one. `Menu` is the one there is. */
export interface ContextMenu {
  title: Text;
  items: readonly MenuEntry[];
  readonly isOpen: boolean;
  close(): void;
  /** @internal Returns whether there was anything to show. */
  [OPEN_FOR_CONTEXT](context: MenuContext): boolean;
}

export const aContextMenu = checkThat<ContextMenu>(
  'a Menu',
  (value) => OPEN_FOR_CONTEXT in Object(value),
);

const orFunction =
  <T>(check: Check<T>): Check<T | (() => T)> =>
  (value, what) =>
    typeof value === 'function' ? (value as () => T) : check(value, what);

const someEntries: Check<readonly MenuEntry[]> = arrayOf((entry, what) =>
  entry === 'separator' ? entry : { ...anItem(entry, what) },
);

const anItem: Check<MenuItem> = shapeOf<MenuItem>(
  {
    id: aString,
    title: aText,
    icon: anIcon,
    action: anAction,
    target: aResponder,
    shortcut: aShortcut,
    isEnabled: orFunction(oneOf<boolean>(true, false)),
    isChecked: orFunction(oneOf<boolean | 'mixed'>(true, false, 'mixed')),
    isExclusive: oneOf<boolean>(true, false),
    tag: aNumber,
    submenu: someEntries,
  },
  ['id', 'title'],
);

/** Every item of a menu and of its submenus, each before its own submenu. */
export function allItems(entries: readonly MenuEntry[]): MenuItem[] {
  return entries.flatMap((entry) =>
    entry === 'separator' ? [] : [entry, ...allItems(entry.submenu ?? [])],
  );
}

/** Checks a whole menu, and returns a deep copy of it. */
export const someMenuEntries: Check<readonly MenuEntry[]> = (value, what) => {
  const entries = someEntries(value, what);
  requireUniqueIds(allItems(entries), what);
  return entries;
};

/** A menu that is about to open. Changes to it last for this opening only. */
export class MenuDraft {
  /** @internal */ static readonly name: string = 'MenuDraft';

  readonly context: MenuContext;
  /** A menu that is left with no items does not open. */
  items: readonly MenuEntry[];

  /** @internal */
  constructor(items: readonly MenuEntry[], context: MenuContext) {
    this.items = someMenuEntries(items, () => 'A menu');
    this.context = context;
  }

  /** An item at any depth, whose fields can be set. Null if there is none with that id. */
  item(id: string): MenuItem | null {
    return allItems(this.items).find((item) => item.id === id) ?? null;
  }

  /** Ids that the menu does not have are ignored. */
  remove(...ids: string[]): void {
    this.#rewrite((item) => (ids.includes(item.id) ? [] : [item]));
  }

  /** Adds an entry next to an item, or else at the end. */
  insert(
    entry: MenuEntry,
    place: { readonly before?: string; readonly after?: string } = {},
  ): void {
    const { before, after }: typeof place = anObject(place, () => 'The place in a menu');
    const [added] = someEntries([entry], () => 'The entries to insert');
    const id = before ?? after;
    if (id === undefined) {
      this.items = [...this.items, added];
    } else if (this.item(id)) {
      const beside = (item: MenuItem): MenuEntry[] =>
        before === undefined ? [item, added] : [added, item];
      this.#rewrite((item) => (item.id === id ? beside(item) : [item]));
    } else {
      const known = allItems(this.items).map((item) => item.id);
      const remedy = suggestion(id, known) || ` Its ids are ${known.join(', ')}.`;
      throw new PralineError('invalid-value', `The menu has no item ${describe(id)}.${remedy}`);
    }
  }

  #rewrite(replace: (item: MenuItem) => MenuEntry[]): void {
    const visit = (entries: readonly MenuEntry[]): MenuEntry[] =>
      entries.flatMap((entry) => {
        if (entry === 'separator') return [entry];
        entry.submenu &&= visit(entry.submenu);
        return replace(entry);
      });
    this.items = visit(this.items);
  }
}
