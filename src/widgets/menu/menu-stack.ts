import { insetRect, rectContains, type Point } from '../../core/geometry.js';
import type { MenuContext, MenuEntry, MenuItem } from '../../view/interaction/menu-model.js';
import type { Window } from '../../view/windows/window.js';
import { MENU_PADDING, MenuList } from './menu-list.js';
import { MenuPanel } from './menu-panel.js';
import type { MenuAnchor } from './menu-placement.js';
import { rowsOf } from './menu-rows.js';

/** An open menu and the chain of submenus that is open from it. Level 0 is the menu itself. */
export class MenuStack {
  readonly panels: MenuPanel[] = [];
  readonly #window: Window;
  readonly #context: MenuContext;
  readonly #choose: (item: MenuItem) => void;

  constructor(window: Window, context: MenuContext, choose: (item: MenuItem) => void) {
    this.#window = window;
    this.#context = context;
    this.#choose = choose;
  }

  push(entries: readonly MenuEntry[], title: string, anchor: MenuAnchor): MenuPanel {
    const level = this.panels.length;
    const rows = rowsOf(entries, this.#context, this.#window.app);
    const list = new MenuList(rows, title, (index) => this.activate(level, index));
    const panel = new MenuPanel(list, this.#context.view.direction);
    if (level > 0) this.panels[level - 1].list.submenu = list;
    this.panels.push(panel);
    panel.show(this.#window, anchor, this.#context.view);
    return panel;
  }

  /** Closes the panels from a level on. */
  closeFrom(level: number): void {
    for (const panel of this.panels.splice(level).reverse()) panel.removeFromSuperview();
  }

  /** The topmost panel at a point of the window, or -1. */
  levelAt(location: Point): number {
    return this.panels.findLastIndex((panel) => rectContains(panel.frame, location));
  }

  /** Highlights a row, which closes any submenu of another. */
  highlight(level: number, index: number): void {
    const { list } = this.panels[level];
    if (list.highlighted === index) return;
    this.closeFrom(level + 1);
    list.highlighted = index;
  }

  /** Opens the submenu of a level's highlighted row, and returns it. */
  openSubmenu(level: number): MenuPanel | undefined {
    const { list } = this.panels[level];
    const item = list.highlighted < 0 ? undefined : list.rows[list.highlighted].item;
    if (!item?.submenu) return undefined;
    const rect = insetRect(
      list.convertRectTo(list.rowRect(list.highlighted), null),
      2,
      -MENU_PADDING,
    );
    return (
      this.panels[level + 1] ??
      this.push(item.submenu, list.rows[list.highlighted].title, { rect, side: 'beside' })
    );
  }

  /** Chooses a row, or opens its submenu and returns that. */
  activate(level: number, index: number): MenuPanel | undefined {
    this.highlight(level, index);
    const { item } = this.panels[level].list.rows[index];
    if (!item.submenu) this.#choose(item);
    return item.submenu && this.openSubmenu(level);
  }
}
