import { arrayOf, checkThat } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import {
  fromLeading,
  insetRect,
  ORIGIN,
  rectContains,
  type Point,
  type Rect,
} from '../../core/geometry.js';
import type { PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import { matchesShortcut } from '../../input/shortcut.js';
import { textOf, type LiveOptionsOf } from '../../model/binding-types.js';
import { getValue } from '../../model/property.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { SemanticPart, Semantics } from '../../view/accessibility/semantics.js';
import type { App } from '../../view/app/app.js';
import type { MenuEntry } from '../../view/interaction/menu-model.js';
import { View, type FocusRing, type Measurement, type ViewOptions } from '../../view/tree/view.js';
import { drawBottomRule } from '../controls/button-look.js';
import { OPEN, OPEN_VIEW } from './internal-keys.js';
import { performItem, stateOfItem } from './menu-rows.js';
import { anchorBelow, Menu } from './menu.js';

export type MenuBarOptions = Omit<ViewOptions, 'subviews'> & LiveOptionsOf<MenuBar, 'menus'>;

const HEIGHT = 30;
const MARGIN = 4;
const TITLE_PADDING = 8;

const aMenu = checkThat<Menu>('a Menu', (value) => value instanceof Menu);

/** Read through a key path, so that measuring and drawing follow a change to it. */
const titleOf = (menu: Menu): string => textOf(getValue(menu, 'title'));

/** A row of menus. Their items' shortcuts work throughout the window, and F10 opens the first. */
export class MenuBar extends View {
  /** @internal */ static override readonly name: string = 'MenuBar';

  declare menus: readonly Menu[];

  /** The title that the arrow keys are on. */
  #current = 0;
  #open = -1;
  #hovered = -1;

  static {
    defineProperties(this, {
      menus: {
        initial: Object.freeze([]),
        check: arrayOf(aMenu),
        affects: 'size',
        didChange(bar, previous) {
          for (const menu of previous) menu.close();
          bar.#current = 0;
        },
      },
    });
  }

  constructor(options: MenuBarOptions = {}) {
    super({
      background: 'barBackground',
      acceptsFirstResponder: true,
      focusesOnClick: false,
      clipsToBounds: true,
    });
    this.whileInWindow((window) =>
      window.addKeyEquivalent((event) => this.#takesKey(event, window.app)),
    );
    this.configure(options, MenuBar);
  }

  override measure(): Measurement {
    const width = this.#titleRects().reduce((sum, rect) => sum + rect.width, 2 * MARGIN);
    return { width, height: HEIGHT };
  }

  override draw(context: DrawingContext): void {
    drawBottomRule(context, this);
    this.#titleRects().forEach((rect, index) => {
      const tint =
        index === this.#open ? 'pressedTint' : index === this.#hovered ? 'hoverTint' : null;
      if (tint) context.fillRect(rect, tint, { radius: 4 });
      context.drawText(titleOf(this.menus[index]), rect, {
        alignment: 'center',
        verticalAlignment: 'center',
      });
    });
  }

  override focusRing(isKeyboardInUse: boolean): FocusRing | null {
    const rect = this.#titleRects().at(this.#current);
    return rect && isKeyboardInUse && this.#open < 0 ? { ...insetRect(rect, -1), radius: 5 } : null;
  }

  override semantics(): Semantics {
    const parts = this.#titleRects().map((frame, index): SemanticPart => ({
      role: 'menuitem',
      key: index,
      name: titleOf(this.menus[index]),
      frame,
      hasMenu: true,
      isExpanded: index === this.#open,
      controls: this.menus[index][OPEN_VIEW],
      isActive: index === this.#current,
      press: () => this.#show(index, true),
    }));
    return { role: 'menubar', parts };
  }

  override mouseMoved(event: PralineMouseEvent): void {
    this.#hover(this.#titleAt(event.location));
  }

  override mouseExited(): void {
    this.#hover(-1);
  }

  override mouseDown(event: PralineMouseEvent): void {
    const index = this.#titleAt(event.location);
    if (index >= 0) this.#show(index, false);
  }

  override keyDown(event: PralineKeyEvent): void {
    const { command } = event;
    if (this.menus.length === 0) return super.keyDown(event);
    if (command === 'moveLeft' || command === 'moveRight') {
      this.#current = this.#after(
        this.#current,
        (command === 'moveRight') === (this.direction === 'ltr') ? 1 : -1,
      );
      this.didChange('current', 'display');
    } else if (command === 'moveDown' || command === 'insertNewline' || event.key === ' ') {
      this.#show(this.#current, true);
    } else {
      super.keyDown(event);
    }
  }

  #titleRects(): Rect[] {
    const room = this.contentRect;
    let x = MARGIN;
    return this.menus.map(titleOf).map((title) => {
      const width = Math.ceil(this.measureText(title).width) + 2 * TITLE_PADDING;
      const rect = { x, y: room.y + 3, width, height: Math.max(0, room.height - 7) };
      x += width;
      return fromLeading(rect, room, this.direction);
    });
  }

  #titleAt(location: Point): number {
    const point = this.convertPointFrom(location, null);
    return this.#titleRects().findIndex((rect) => rectContains(insetRect(rect, 0, -MARGIN), point));
  }

  #after(index: number, step: number): number {
    return (index + step + this.menus.length) % this.menus.length;
  }

  #hover(index: number): void {
    if (index !== this.#hovered) this.invalidateDisplay();
    this.#hovered = index;
  }

  #setOpen(index: number): void {
    this.#open = index;
    this.didChange('open', 'display');
  }

  #show(index: number, isByKeyboard: boolean): void {
    const rect = this.#titleRects()[index];
    const isOpen = this.menus[index][OPEN]({
      context: { view: this, point: { x: rect.x, y: rect.y } },
      anchor: anchorBelow(this, rect),
      highlight: isByKeyboard || undefined,
      didClose: () => this.#setOpen(-1),
      stepOut: (step) => this.#show(this.#after(index, step), true),
      pointerDidStray: (location) => {
        const other = this.#titleAt(location);
        if (other >= 0 && other !== index) this.#show(other, false);
      },
    });
    if (isOpen) this.#setOpen((this.#current = index));
  }

  #takesKey(event: PralineKeyEvent, app: App): boolean {
    if (!this.isShowing || this.menus.length === 0) return false;
    const { platform } = app.keymap;
    const context = { view: this, point: ORIGIN };
    const performs = (entry: MenuEntry): boolean => {
      if (entry === 'separator') return false;
      const isMatch =
        entry.shortcut !== undefined && matchesShortcut(event, entry.shortcut, platform);
      if (!(isMatch || entry.submenu) || !stateOfItem(entry, context, app).isEnabled) return false;
      return entry.submenu
        ? entry.submenu.some(performs)
        : Boolean(performItem(entry, context, app));
    };
    if (this.menus.some((menu) => menu.items.some(performs))) return true;
    if (!matchesShortcut(event, 'F10', platform)) return false;
    this.#show(0, true);
    return true;
  }
}
