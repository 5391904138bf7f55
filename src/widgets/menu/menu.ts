import { aPoint } from '../../core/checks.js';
import { Configurable, defineProperties, type OptionsOf } from '../../core/configurable.js';
import { PralineError } from '../../core/errors.js';
import { insetRect, type Point } from '../../core/geometry.js';
import { NOTIFY } from '../../core/internal-keys.js';
import { ancestry } from '../../input/input-host.js';
import { aText, textOf, type Text } from '../../model/binding-types.js';
import {
  allItems,
  MenuDraft,
  someMenuEntries,
  type ContextMenu,
  type MenuChoice,
  type MenuContext,
  type MenuEntry,
} from '../../view/interaction/menu-model.js';
import { OPEN_FOR_CONTEXT } from '../../view/internal-keys.js';
import { aView, type View } from '../../view/tree/view.js';
import { OPEN, OPEN_VIEW } from './internal-keys.js';
import type { MenuAnchor } from './menu-placement.js';
import { performItem } from './menu-rows.js';
import { MenuSession, type MenuOpening } from './menu-session.js';

export interface MenuNotifications {
  /** The menu is about to open, and can be edited for this opening. */
  willOpen: MenuDraft;
  /** Carries what was chosen, after its action has run. */
  close: MenuChoice | null;
}

export type MenuOptions = OptionsOf<Menu, 'title' | 'items'>;

/** Puts a menu under a view, or part of one, with a small gap. */
export function anchorBelow(view: View, rect = view.bounds): MenuAnchor {
  return { rect: insetRect(view.convertRectTo(rect, null), 0, -3), side: 'below' };
}

/** A list of commands. Give it to a view as its `menu`, put it in a `MenuBar`, or call `popUp`. */
export class Menu extends Configurable implements ContextMenu {
  /** @internal */ static override readonly name: string = 'Menu';

  declare readonly notifications: MenuNotifications;

  /** Shows in a menu bar, and names the menu for assistive technology. */
  declare title: Text;
  declare items: readonly MenuEntry[];

  #session: MenuSession | null = null;

  static {
    defineProperties(this, {
      title: { initial: '', check: aText },
      items: { initial: Object.freeze([]), check: someMenuEntries },
    });
  }

  constructor(options: MenuOptions = {}) {
    super();
    this.configure(options, Menu);
  }

  get isOpen(): boolean {
    return this.#session !== null;
  }

  /** @internal What shows while it is open. */
  get [OPEN_VIEW](): View | undefined {
    return this.#session?.list;
  }

  /**
   * Opens the menu at a point in a view's coordinates or, without one, under the view. Resolves to
   * what was chosen, or to null.
   */
  popUp(view: View, point?: Point): Promise<MenuChoice | null> {
    if (!aView(view, () => 'The view of Menu.popUp').window) {
      throw new PralineError(
        'not-in-window',
        `Cannot open a menu on ${view}. Add it to a window first.`,
      );
    }
    const context = { view, point: aPoint(point ?? view.bounds, () => 'The point of Menu.popUp') };
    return new Promise((resolve) => {
      const isOpen = point
        ? this[OPEN_FOR_CONTEXT](context)
        : this[OPEN]({ context, anchor: anchorBelow(view) });
      if (!isOpen) return resolve(null);
      const stop = this.on('close', (choice) => (stop(), resolve(choice)));
    });
  }

  close(): void {
    this.#session?.close();
  }

  /** @internal */
  [OPEN_FOR_CONTEXT](context: MenuContext): boolean {
    const { x, y } = context.view.convertPointTo(context.point, null);
    // One pixel off, so that the pointer starts outside the menu.
    return this[OPEN]({
      context,
      anchor: { rect: { x: x - 1, y: y - 1, width: 2, height: 2 }, side: 'corner' },
    });
  }

  /** @internal Returns whether there was anything to show. */
  [OPEN](opening: MenuOpening): boolean {
    const { context } = opening;
    const draft = new MenuDraft(this.items, context);
    const app = context.view.window?.app;
    // A menu belongs to no app, so what its listeners throw has to be taken to this one.
    const tell = (emit: () => void): void => (app ? app.stage.guard(emit) : emit());
    tell(() => this.emit('willOpen', draft));
    const views = ancestry(context.view);
    const didClose = (): void => views.forEach((view) => view[NOTIFY]('menuDidClose', context));
    for (const view of views) view[NOTIFY]('menuWillOpen', draft);
    const items = someMenuEntries(draft.items, () => 'The edited menu');
    const { window } = context.view;
    if (!window || allItems(items).length === 0) {
      didClose();
      return false;
    }

    this.#session = new MenuSession(window, items, textOf(this.title), opening, (item) => {
      this.#session = null;
      let choice: MenuChoice | null = null;
      try {
        if (item) choice = performItem(item, context, window.app);
      } finally {
        didClose();
        tell(() => this.emit('close', choice));
      }
    });
    return true;
  }
}
