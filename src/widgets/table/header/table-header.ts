import type { Color } from '../../../core/color-tokens.js';
import {
  clamp,
  fromLeading,
  insetRect,
  ZERO_RECT,
  type Point,
  type Rect,
} from '../../../core/geometry.js';
import { slopOf } from '../../../input/click-counter.js';
import type { PointerType, PralineMouseEvent, PralineWheelEvent } from '../../../input/events.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { MenuContext, MenuEntry } from '../../../view/interaction/menu-model.js';
import { OPEN_FOR_CONTEXT } from '../../../view/internal-keys.js';
import { View } from '../../../view/tree/view.js';
import type { ScrollView } from '../../containers/scroll-view.js';
import { drawBottomRule } from '../../controls/button-look.js';
import type { Control } from '../../controls/control.js';
import { Menu } from '../../menu/menu.js';
import type { ColumnSorting } from '../columns/column-sorting.js';
import type { ColumnTools } from '../columns/column-tools.js';
import type { Column } from '../columns/column.js';
import { ColumnSpans } from '../grid/column-spans.js';
import { drawTitle } from './header-painter.js';
import { HeaderTitles, type HeaderTitlesHost } from './header-titles.js';

export const HEADER_HEIGHT = 28;

/** How near to a divider a press must be to take hold of it. */
const GRIP = { mouse: 4, pen: 6, touch: 12 };

/** A press in the header, from down to up. `x` is where the pointer is now. */
interface Press<Item> {
  kind: 'click' | 'resize' | 'move';
  readonly column: Column<Item>;
  readonly startX: number;
  readonly startRect: Rect;
  x: number;
}

export interface TableHeaderHost<Item> extends HeaderTitlesHost<Item> {
  readonly owner: Pick<Control, 'isEnabled' | 'direction'> & {
    readonly allowsColumnChanges: boolean;
  };
  readonly sorting: Pick<ColumnSorting<Item>, 'canSortBy' | 'afterClick' | 'order'>;
  readonly tools: Pick<ColumnTools<Item>, 'fit' | 'move' | 'sortForUser' | 'update'>;
  readonly scrollView: Pick<ScrollView, 'scrollOffset' | 'viewport' | 'autoscroll' | 'scrollWheel'>;
  menuOf(column: Column<Item> | undefined): MenuEntry[];
}

/** The column titles, which sort, resize and move their columns. They follow the body sideways. */
export class TableHeader<Item> extends View {
  readonly #host: TableHeaderHost<Item>;
  readonly #titles: HeaderTitles<Item>;
  #press: Press<Item> | null = null;
  #hovered: Column<Item> | undefined;

  constructor(host: TableHeaderHost<Item>) {
    super({
      frame: ZERO_RECT,
      clipsToBounds: true,
      background: 'contentBackground',
      autoscrollsInDrags: true,
    });
    this.#host = host;
    this.#titles = new HeaderTitles(host, () => {
      const press = this.#press;
      return {
        tintOf: (column) => this.#tintOf(column),
        drawMove: press?.kind === 'move' ? (context) => this.#drawMove(context, press) : null,
      };
    });
    this.addSubview(this.#titles.clip);
    const menu = (this.menu = new Menu());
    menu.on('willOpen', (draft) => {
      if (host.owner.isEnabled)
        draft.items = host.menuOf(host.columnSet.get(draft.context.column ?? ''));
    });
  }

  get spans(): ColumnSpans {
    const { owner, columnSet, scrollView, band } = this.#host;
    const { visibleRect, view: body } = band;
    const { direction } = owner;
    const { x, width } = scrollView.viewport;
    const visible = { x, y: 0, width, height: this.bounds.height };
    const sheet = { ...visible, x: x - visibleRect.x, width: body.frame.width };
    return new ColumnSpans(columnSet, visible, sheet, direction);
  }

  /** Call after the body has been laid out. */
  followBody(): void {
    this.#titles.followBody(this.bounds.height);
  }

  /** Redraws those that have changed. */
  redrawTitles(): void {
    this.#titles.revise();
  }

  /** Opens the menu of a column under its title. */
  openMenu(index: number): void {
    const { x, width, height } = this.spans.cellRect(index, this.bounds);
    const point = { x: this.direction === 'rtl' ? x + width : x, y: height };
    this.menu?.[OPEN_FOR_CONTEXT]({
      view: this,
      point,
      column: this.#host.columnSet.shown[index].id,
    });
  }

  override draw(context: DrawingContext): void {
    drawBottomRule(context, this);
  }

  override menuContext(point: Point | null): Partial<MenuContext> {
    return point ? { column: this.#columnAt(point.x)?.id } : {};
  }

  override cursorAt({ x }: Point): string {
    const kind = this.#press?.kind ?? (this.#dividerAt(x, 'mouse') ? 'resize' : 'click');
    return { resize: 'col-resize', move: 'grabbing', click: 'default' }[kind];
  }

  override keepsDrag(): boolean {
    return this.#host.owner.allowsColumnChanges;
  }

  override autoscroll({ x }: Point, _margin: number, elapsed: number): boolean {
    const { scrollView } = this.#host;
    const { y, height } = scrollView.viewport;
    return (
      this.#press?.kind === 'move' && scrollView.autoscroll({ x, y: y + height / 2 }, 24, elapsed)
    );
  }

  override scrollWheel(event: PralineWheelEvent): void {
    this.#host.scrollView.scrollWheel(event);
  }

  override mouseMoved(event: PralineMouseEvent): void {
    const { x } = event.locationIn(this);
    this.#hover(this.#dividerAt(x, 'mouse') ? undefined : this.#columnAt(x));
  }

  override mouseEntered(event: PralineMouseEvent): void {
    this.mouseMoved(event);
  }

  override mouseExited(): void {
    this.#hover(undefined);
  }

  override mouseDown(event: PralineMouseEvent): void {
    const { owner, tools, columnSet } = this.#host;
    const { x } = event.locationIn(this);
    const divided = this.#dividerAt(x, event.pointerType);
    const column = divided ?? this.#columnAt(x);
    if (!column || !owner.isEnabled) return;
    if (divided && event.clickCount === 2) return tools.fit([divided]);
    const startRect = this.spans.cellRect(columnSet.shown.indexOf(column), this.bounds);
    this.#press = { kind: divided ? 'resize' : 'click', column, startX: x, startRect, x };
    this.redrawTitles();
  }

  override mouseDragged(event: PralineMouseEvent): void {
    const press = this.#press;
    if (!press) return;
    press.x = event.locationIn(this).x;
    const isFar = Math.abs(press.x - press.startX) > slopOf(event.pointerType);
    if (press.kind === 'click' && isFar && this.#host.owner.allowsColumnChanges)
      press.kind = 'move';
    if (press.kind === 'resize') this.#resize(press, false);
    this.redrawTitles();
  }

  override mouseUp(event: PralineMouseEvent): void {
    const { tools, sorting, columnSet } = this.#host;
    const press = this.#press;
    this.#press = null;
    this.redrawTitles();
    const index = press ? columnSet.shown.indexOf(press.column) : -1;
    if (!press || index < 0) return;
    const { kind, column, x } = press;
    if (kind === 'resize' && columnSet.widthOf(index) !== press.startRect.width)
      this.#resize(press, true);
    if (event.isCancelled || kind === 'resize') return;
    const gap = this.#gapAt(x);
    if (kind === 'move' && gap !== index && gap !== index + 1)
      tools.move(column, gap > index ? gap - 1 : gap);
    if (kind === 'click' && this.#columnAt(x) === column && sorting.canSortBy(column))
      tools.sortForUser(sorting.afterClick(column, event.shiftKey));
  }

  #tintOf(column: Column<Item>): Color | null {
    const { owner, sorting } = this.#host;
    const { isEnabled } = owner;
    const press = this.#press;
    const isPressed = press?.column === column && press.kind !== 'resize';
    const isLit = isPressed || (column === this.#hovered && !press);
    if (!isLit || !isEnabled || !(sorting.canSortBy(column) || press?.kind === 'move')) return null;
    return isPressed ? 'pressedTint' : 'hoverTint';
  }

  /** The title under the pointer, and a line where it would go. */
  #drawMove(context: DrawingContext, { column, startRect, startX, x }: Press<Item>): void {
    const { owner, columnSet, sorting } = this.#host;
    const { isEnabled } = owner;
    const gap = this.#gapAt(x);
    const last = columnSet.shown.length - 1;
    const beside = this.spans.cellRect(Math.min(gap, last), this.bounds);
    const line = fromLeading(
      { ...beside, x: gap > last ? beside.width - 2 : 0, width: 2 },
      beside,
      this.direction,
    );
    const ghost = insetRect({ ...startRect, x: startRect.x + x - startX }, 0, 2);
    context.fillRect(ghost, 'floatingBackground', { radius: 4 });
    context.strokeRect(ghost, 'controlBorder', { radius: 4 });
    drawTitle(context, column, ghost, sorting.order, isEnabled);
    context.fillRect(line, 'focusRing');
  }

  #resize({ column, startRect, startX, x }: Press<Item>, isFinal: boolean): void {
    const width = Math.round(
      startRect.width + (this.direction === 'rtl' ? startX - x : x - startX),
    );
    this.#host.tools.update(column, { width }, isFinal);
  }

  #hover(column: Column<Item> | undefined): void {
    const shown = column && this.#host.sorting.canSortBy(column) ? column : undefined;
    if (shown !== this.#hovered) this.redrawTitles();
    this.#hovered = shown;
  }

  #columnAt(x: number): Column<Item> | undefined {
    return this.#host.columnSet.shown[this.spans.indexAt(x)];
  }

  /** The column whose trailing edge is at an x. */
  #dividerAt(x: number, pointerType: PointerType): Column<Item> | undefined {
    const { owner, columnSet } = this.#host;
    const { allowsColumnChanges, isEnabled } = owner;
    const { spans } = this;
    const { shown, frozenCount } = columnSet;
    const under = spans.indexAt(x);
    const isNear = (index: number): boolean => {
      const rect = spans.cellRect(index, this.bounds);
      return (
        Math.abs(x - rect.x - (this.direction === 'rtl' ? 0 : rect.width)) <= GRIP[pointerType]
      );
    };
    const index = [frozenCount - 1, under - 1, under].find((each) => shown[each] && isNear(each));
    const column = allowsColumnChanges && isEnabled ? shown[index ?? -1] : undefined;
    return column && column.limitWidth(0) < column.limitWidth(Infinity) ? column : undefined;
  }

  /** The place between columns that is nearest to an x: the index of the column after it. */
  #gapAt(x: number): number {
    const { columnSet } = this.#host;
    const distance = this.spans.distanceAt(clamp(x, 0, this.bounds.width));
    const index = columnSet.indexAt(distance);
    const isPastMiddle =
      index < columnSet.shown.length &&
      distance > columnSet.startOf(index) + columnSet.widthOf(index) / 2;
    return index + Number(isPastMiddle);
  }
}
