import { Check, ChevronLeft, ChevronRight, Minus } from 'lucide';
import {
  fromLeading,
  insetRect,
  rectContains,
  ZERO_RECT,
  type Point,
  type Rect,
  type Size,
} from '../../core/geometry.js';
import type { PralineMouseEvent } from '../../input/events.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { SemanticPart, Semantics } from '../../view/accessibility/semantics.js';
import { View } from '../../view/tree/view.js';
import type { MenuRow } from './menu-rows.js';

export const ROW_HEIGHT = 24;

/** Between the edge of a menu and its highlight. */
export const MENU_PADDING = 4;

const SEPARATOR_HEIGHT = 9;
const TEXT_PADDING = 8;
const CHECK_WIDTH = 18;
const ICON_WIDTH = 22;
const ARROW_WIDTH = 16;
const SHORTCUT_GAP = 28;
const GLYPH_SIZE = 14;

/** Rows beyond those that show that assistive technology is told of. */
const SEMANTIC_MARGIN = 50 * ROW_HEIGHT;

/** The rows of one open menu. It draws those that show. */
export class MenuList extends View {
  readonly rows: readonly MenuRow[];
  /** The list that is open from the highlighted row. */
  submenu: MenuList | undefined;
  readonly #title: string;
  readonly #activate: (index: number) => void;
  readonly #tops: number[] = [];
  readonly #height: number;
  readonly #checkWidth: number;
  readonly #iconWidth: number;
  #highlighted = -1;

  constructor(rows: readonly MenuRow[], title: string, activate: (index: number) => void) {
    super({ frame: ZERO_RECT, cursor: 'default' });
    this.rows = rows;
    this.#title = title;
    this.#activate = activate;
    let top = 0;
    for (const { startsGroup } of rows) {
      this.#tops.push((top += startsGroup ? SEPARATOR_HEIGHT : 0));
      top += ROW_HEIGHT;
    }
    this.#height = top;
    this.#checkWidth = rows.some((row) => row.isChecked !== undefined) ? CHECK_WIDTH : 0;
    this.#iconWidth = rows.some((row) => row.item.icon) ? ICON_WIDTH : 0;
  }

  /** -1 for none. */
  get highlighted(): number {
    return this.#highlighted;
  }

  set highlighted(index: number) {
    if (index === this.#highlighted) return;
    this.#highlighted = index;
    this.didChange('highlighted', 'display');
  }

  get naturalSize(): Size {
    const widest = this.rows.reduce((most, row) => {
      const width = this.measureText(row.title).width + this.#trailingWidth(row);
      return Math.max(most, width);
    }, 0);
    return {
      width: Math.ceil(this.#textStart + widest + TEXT_PADDING + 2 * MENU_PADDING) + 4,
      height: this.#height,
    };
  }

  rowRect(index: number): Rect {
    return { x: 0, y: this.#tops[index], width: this.bounds.width, height: ROW_HEIGHT };
  }

  /** The enabled row that shows at a point of the window, or -1. */
  rowAt(location: Point): number {
    const point = this.convertPointFrom(location, null);
    const index = this.#tops.findIndex((top) => point.y >= top && point.y < top + ROW_HEIGHT);
    return rectContains(this.visibleRect, point) && this.rows[index]?.isEnabled ? index : -1;
  }

  override draw(context: DrawingContext): void {
    for (const index of this.#indicesNear(ROW_HEIGHT)) this.#drawRow(context, index);
  }

  override semantics(): Semantics {
    const parts = this.#indicesNear(SEMANTIC_MARGIN).flatMap((index): SemanticPart[] => {
      const { item, isEnabled, isChecked, startsGroup } = this.rows[index];
      const frame = this.rowRect(index);
      const above = { ...frame, y: frame.y - SEPARATOR_HEIGHT, height: SEPARATOR_HEIGHT };
      const isActive = index === this.#highlighted;
      const submenu = isActive && this.submenu?.isShowing ? this.submenu : undefined;
      const row: SemanticPart = {
        role:
          isChecked === undefined
            ? 'menuitem'
            : item.isExclusive
              ? 'menuitemradio'
              : 'menuitemcheckbox',
        key: index,
        name: this.rows[index].title,
        shortcut: this.rows[index].shortcutText || undefined,
        frame,
        isChecked,
        isDisabled: !isEnabled,
        hasMenu: item.submenu !== undefined,
        isExpanded: item.submenu && submenu !== undefined,
        controls: submenu,
        position: { index, count: this.rows.length },
        isActive,
        press: () => isEnabled && this.#activate(index),
      };
      return startsGroup
        ? [{ role: 'separator', key: `above ${index}`, frame: above }, row]
        : [row];
    });
    return { role: 'menu', name: this.#title || undefined, parts };
  }

  override mouseDown(): void {}

  override rightMouseDown(): void {}

  override mouseUp(event: PralineMouseEvent): void {
    const index = event.isCancelled || !this.window ? -1 : this.rowAt(event.location);
    if (index >= 0) this.#activate(index);
  }

  override rightMouseUp(event: PralineMouseEvent): void {
    this.mouseUp(event);
  }

  get #textStart(): number {
    return TEXT_PADDING + this.#checkWidth + this.#iconWidth;
  }

  #trailingWidth({ item, shortcutText }: MenuRow): number {
    if (item.submenu) return SHORTCUT_GAP + ARROW_WIDTH / 2;
    return shortcutText ? SHORTCUT_GAP + this.measureText(shortcutText).width : 0;
  }

  #indicesNear(margin: number): number[] {
    const { y, height } = insetRect(this.visibleRect, -margin);
    return this.#tops.flatMap((top, index) => (top >= y && top < y + height ? [index] : []));
  }

  #drawRow(context: DrawingContext, index: number): void {
    const row = this.rows[index];
    const { item, isEnabled, isChecked, shortcutText } = row;
    const rect = insetRect(this.rowRect(index), MENU_PADDING, 0);
    const slot = (x: number, width: number): Rect =>
      fromLeading(
        { x, y: rect.y, width: Math.max(0, width), height: rect.height },
        rect,
        context.direction,
      );
    if (row.startsGroup) {
      const line = { ...insetRect(rect, TEXT_PADDING, 0), y: rect.y - 5, height: context.hairline };
      context.fillRect(line, 'floatingSeparator');
    }
    const isHighlighted = index === this.#highlighted;
    if (isHighlighted) context.fillRect(rect, 'accent', { radius: 4 });
    const color = isHighlighted ? 'textOnAccent' : isEnabled ? 'text' : 'disabledText';
    const end = rect.width - TEXT_PADDING;

    if (isChecked)
      context.drawIcon(
        isChecked === true ? Check : Minus,
        slot(TEXT_PADDING - 2, GLYPH_SIZE),
        color,
      );
    if (item.icon)
      context.drawIcon(item.icon, slot(TEXT_PADDING + this.#checkWidth, GLYPH_SIZE), color);
    const titleRoom =
      end - this.#textStart - Math.max(0, this.#trailingWidth(row) - SHORTCUT_GAP / 2);
    context.drawText(row.title, slot(this.#textStart, titleRoom), {
      color,
      verticalAlignment: 'center',
    });
    if (item.submenu) {
      const arrow = context.direction === 'rtl' ? ChevronLeft : ChevronRight;
      context.drawIcon(arrow, slot(end - GLYPH_SIZE + 4, GLYPH_SIZE), color);
    } else if (shortcutText) {
      const faint = color === 'text' ? 'secondaryText' : color;
      context.drawText(shortcutText, slot(0, end), {
        color: faint,
        alignment: 'end',
        verticalAlignment: 'center',
        direction: 'ltr',
      });
    }
  }
}
