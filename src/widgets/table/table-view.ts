import { aBoolean, aCount, aPoint, aPositive, anInteger, invalidValue } from '../../core/checks.js';
import { defineProperties, type Invalidation } from '../../core/configurable.js';
import {
  centerOf,
  clamp,
  ORIGIN,
  rectContains,
  ZERO_RECT,
  type Point,
  type Rect,
} from '../../core/geometry.js';
import { performAction, type ActionHandler, type ActionName } from '../../input/actions.js';
import type { PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import type { LayoutStyle } from '../../layout/style.js';
import type { Live, LiveOptionsOf } from '../../model/binding-types.js';
import type { MenuContext } from '../../view/menu-model.js';
import type { Semantics } from '../../view/semantics.js';
import type { Measurement, ViewNotifications } from '../../view/view.js';
import { FALLBACK_SIZE, fillingLayout } from '../containers/filling-layout.js';
import { aScrollerStyle, ScrollView, type ScrollerStyle } from '../containers/scroll-view.js';
import { Control, type ControlOptions } from '../controls/control.js';
import { ColumnSet, someColumns, type TableColumn } from './column-set.js';
import { RowGeometry } from './row-geometry.js';
import { followRows, ownSelection, passSelection, type RowFollower } from './row-link.js';
import { rowSourceOf, someRows, type TableRows } from './row-source.js';
import { TableBody, type TableState } from './table-body.js';
import { TableGrid } from './table-grid.js';
import { HEADER_HEIGHT, TableHeader } from './table-header.js';

export interface TableViewNotifications extends ViewNotifications {
  /** Carries the new `selectedRow`, however it changed. */
  selectionChange: number;
  /** Carries the new `scrollOffset`. */
  scroll: Point;
}

export type TableViewOptions<Item> = Omit<ControlOptions<TableView<Item>>, 'subviews'> &
  LiveOptionsOf<
    TableView<Item>,
    'rowHeight' | 'showsHeader' | 'showsStripes' | 'scrollers' | 'scrollOffset' | 'selectedRow'
  > & {
    readonly columns?: readonly TableColumn<Item>[];
    readonly rows?: TableRows<Item> | Live<TableRows<Item>>;
  };

/**
 * Rows and columns of text, with a header and its own scrolling. Its cost follows the cells that
 * show, not the number of rows. A double click on a row, or Return, sends its action.
 */
export class TableView<Item = unknown> extends Control {
  declare readonly notifications: TableViewNotifications;

  declare columns: readonly TableColumn<Item>[];
  /** An `ArrayController` shares its selection with the table. After changing a plain array in place, call `reloadData`. */
  declare rows: TableRows<Item>;
  declare rowHeight: number;
  declare showsHeader: boolean;
  /** Whether every other row is tinted. */
  declare showsStripes: boolean;
  declare scrollers: ScrollerStyle;

  /** @internal */
  static override readonly lateOptions: readonly string[] = [
    'bounds',
    'selectedRow',
    'scrollOffset',
  ];

  #grid = new TableGrid<Item>(new ColumnSet([]), new RowGeometry(0, 1), rowSourceOf([]));
  #selectedRow = -1;
  #menuRow = -1;
  #isSelecting = false;
  #stopFollowing: (() => void) | undefined;
  readonly #state: TableState<Item> = {
    grid: () => this.#grid,
    selectedRow: () => this.#selectedRow,
    menuRow: () => this.#menuRow,
    showsStripes: () => this.showsStripes,
    isEnabled: () => this.isEnabled,
    hasFocus: () => this.isFirstResponder && this.window?.isKey === true,
    visibleRect: () => this.#body.convertRectFrom(this.#scrollView.viewport, this.#scrollView),
  };
  readonly #body: TableBody<Item> = new TableBody(this.#state);
  readonly #header = new TableHeader(this.#state, this.#body);
  readonly #scrollView: ScrollView = new ScrollView({
    frame: ZERO_RECT,
    axes: 'both',
    documentView: this.#body,
    acceptsFirstResponder: false,
  });

  static {
    const didChange = (table: TableView): void => table.reloadData();
    defineProperties<TableView>(this, {
      columns: { initial: Object.freeze([]), check: someColumns, didChange },
      rows: {
        initial: Object.freeze([]),
        check: someRows,
        didChange: (table) => table.#adoptRows(),
      },
      rowHeight: { initial: 24, check: aPositive, didChange },
      showsHeader: { initial: true, check: aBoolean, affects: 'layout' },
      showsStripes: { initial: true, check: aBoolean, affects: 'layout' },
      scrollers: { initial: 'overlay', check: aScrollerStyle, affects: 'layout' },
    });
  }

  constructor(options: TableViewOptions<Item> = {}) {
    super({ background: 'contentBackground', clipsToBounds: true });
    this.subviews = [this.#scrollView, this.#header];
    let lastX = 0;
    this.#scrollView.on('scroll', (offset) => {
      this.#body.invalidateDisplay();
      if (offset.x !== lastX) this.#header.invalidateDisplay();
      lastX = offset.x;
      this.emit('scroll', offset);
    });
    this.whileInWindow((window) => window.on('keyChange', () => this.#body.invalidateDisplay()));
    this.on('menuWillOpen', ({ context }) => this.#ringRow(context.row ?? -1));
    this.on('menuDidClose', () => this.#ringRow(-1));
    this.reloadData();
    this.configure(options, TableView);
  }

  get rowCount(): number {
    return this.#grid.rows.count;
  }

  /** 0 at the first row and column. It is kept within the rows. */
  get scrollOffset(): Point {
    return this.#scrollView.scrollOffset;
  }

  set scrollOffset(offset: Point) {
    this.#scrollView.scrollOffset = aPoint(offset, () => `${this}.scrollOffset`);
  }

  /** -1 for none. Setting it does not scroll. */
  get selectedRow(): number {
    return this.#selectedRow;
  }

  set selectedRow(row: number) {
    const what = (): string => `${this}.selectedRow`;
    if (anInteger(row, what) < -1 || row >= this.rowCount) {
      throw invalidValue(what(), `-1 or a row below ${this.rowCount}`, row);
    }
    passSelection(this.rows, row);
    this.#showSelection(ownSelection(this.rows) ?? row);
  }

  get selectedItem(): Item | null {
    return this.#selectedRow < 0 ? null : this.#grid.itemAt(this.#selectedRow);
  }

  /** Reads the number of rows again, and redraws the cells. Observable rows need no call of this. */
  reloadData(): void {
    this.#reload(ownSelection(this.rows) ?? this.#selectedRow);
  }

  /** Where a row now shows, in this view's coordinates. It may lie outside the bounds. */
  rectOfRow(row: number): Rect {
    anInteger(row, () => `The argument of ${this}.rectOfRow`);
    this.layoutIfNeeded();
    const { y, height } = this.#body.convertRectTo(this.#body.rowRect(row), this);
    const { x, width } = this.#viewport;
    return { x, y, width, height };
  }

  /** The row that shows at a point in this view's coordinates, or -1. */
  rowAt(point: Point): number {
    const row = this.#slotAt(point);
    return rectContains(this.#viewport, point) && row < this.rowCount ? row : -1;
  }

  scrollRowToVisible(row: number): void {
    aCount(row, () => `The argument of ${this}.scrollRowToVisible`);
    this.layoutIfNeeded();
    const { x, width } = this.#state.visibleRect();
    this.#body.scrollToVisible({ ...this.#body.rowRect(row), x, width });
  }

  override defaultLayout(axis: 'row' | 'column'): LayoutStyle | null {
    return fillingLayout(this.layout, axis);
  }

  override measure(): Measurement {
    return FALLBACK_SIZE;
  }

  override layoutSubviews(): void {
    const room = this.contentRect;
    const height = this.showsHeader ? Math.min(HEADER_HEIGHT, room.height) : 0;
    const scrollView = this.#scrollView;
    this.#header.isHidden = !this.showsHeader;
    this.#header.frame = {
      ...room,
      y: this.isFlipped ? room.y : room.y + room.height - height,
      height,
    };
    scrollView.scrollers = this.scrollers;
    scrollView.frame = {
      ...room,
      y: room.y + (this.isFlipped ? height : 0),
      height: room.height - height,
    };
    const { viewport } = scrollView;
    this.#body.frame = {
      ...ORIGIN,
      width: Math.max(this.#grid.columns.totalWidth, viewport.width),
      height: Math.max(this.#grid.rows.totalHeight, viewport.height),
    };
    this.#body.invalidateDisplay();
    this.#header.invalidateDisplay();
  }

  override semantics(): Semantics {
    const rows = this.#body.semanticRows(this, (row) => this.#choose(row));
    return {
      role: 'grid',
      rowCount: this.rowCount + 1,
      columnCount: this.columns.length,
      isDisabled: !this.isEnabled,
      parts: [this.#header.semanticRow(), ...rows],
    };
  }

  override menuContext(point: Point | null): Partial<MenuContext> {
    const row = point ? this.rowAt(point) : this.#selectedRow;
    if (row < 0) return {};
    if (!point) this.scrollRowToVisible(row);
    return { row, item: this.#grid.itemAt(row), point: centerOf(this.rectOfRow(row)) };
  }

  /** A selected row shows the focus by its colour. */
  override focusRing(isKeyboardInUse: boolean): Rect | null {
    return this.#selectedRow < 0 ? super.focusRing(isKeyboardInUse) : null;
  }

  override didBecomeFirstResponder(): void {
    this.#body.invalidateDisplay();
  }

  override didResignFirstResponder(): void {
    this.#body.invalidateDisplay();
  }

  /** A table looks the same under the pointer, so it need not be redrawn as other controls are. */
  override mouseEntered(): void {}

  override mouseExited(): void {}

  override mouseDown(event: PralineMouseEvent): void {
    if (event.pointerType !== 'touch') this.#click(event);
  }

  override mouseDragged(event: PralineMouseEvent): void {
    if (event.pointerType === 'touch') return super.mouseDragged(event);
    if (this.#isSelecting && this.rowCount > 0) {
      const { y, height } = this.#viewport;
      const point = event.locationIn(this);
      const row = this.#slotAt({ x: point.x, y: clamp(point.y, y, y + height - 1) });
      this.selectedRow = clamp(row, 0, this.rowCount - 1);
    }
  }

  /** A finger selects as it lifts, since until then it may be scrolling. */
  override mouseUp(event: PralineMouseEvent): void {
    if (event.pointerType === 'touch' && !event.isCancelled) this.#click(event);
    this.#isSelecting = false;
  }

  override keyDown(event: PralineKeyEvent): void {
    if (event.key !== ' ' || !event.isText) return super.keyDown(event);
    performAction(this.#scrollView.handlerForAction(event.shiftKey ? 'pageUp' : 'pageDown'), null);
  }

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const own = super.handlerForAction(name);
    if (own || this.rowCount === 0) return own;
    const row = this.#selectedRow;
    const page = Math.max(1, Math.floor(this.#viewport.height / this.rowHeight) - 1);
    // Paging goes on from what shows, not from a selection that has been scrolled away.
    const top = this.#grid.rows.slotAt(this.scrollOffset.y);
    const anchor = clamp(row, top, top + page);
    const targets: Partial<Record<ActionName, number>> = {
      moveUp: row < 0 ? this.rowCount : row - 1,
      moveDown: row + 1,
      pageUp: anchor - page,
      pageDown: anchor + page,
      moveToLineStart: 0,
      moveToLineEnd: this.rowCount,
      moveToDocumentStart: 0,
      moveToDocumentEnd: this.rowCount,
    };
    const target = targets[name];
    if (target !== undefined) return () => this.#choose(clamp(target, 0, this.rowCount - 1));
    if (name === 'insertNewline' && row >= 0 && this.action) return () => this.sendAction();
    return this.#scrollView.handlerForAction(name);
  }

  protected override propertyDidChange(name: string, affects: Invalidation | undefined): void {
    super.propertyDidChange(name, name === 'isEnabled' ? 'layout' : affects);
  }

  protected override get needsHandler(): boolean {
    return false;
  }

  #adoptRows(): void {
    const follower: RowFollower = {
      selectedRow: () => this.#selectedRow,
      reload: (row) => this.#reload(row),
      report: (error) => this.window && this.reportError(error),
    };
    this.#stopFollowing?.();
    this.#reload(ownSelection(this.rows) ?? -1);
    this.#stopFollowing = this.whileInWindow(({ app }) => followRows(this.rows, follower, app));
  }

  #reload(selectedRow: number): void {
    const source = rowSourceOf(this.rows);
    const count = aCount(source.count, () => `${this}.rows.count`);
    const { columns } = this.#grid;
    const columnSet = columns.columns === this.columns ? columns : new ColumnSet(this.columns);
    this.#grid = new TableGrid(columnSet, new RowGeometry(count, this.rowHeight), source);
    this.invalidateLayout();
    this.didChange('rowCount', 'semantics');
    this.#showSelection(selectedRow < count ? selectedRow : -1);
  }

  #showSelection(row: number): void {
    if (row === this.#selectedRow) return;
    this.#selectedRow = row;
    this.invalidateSemantics();
    this.#body.invalidateDisplay();
    this.emit('selectionChange', row);
  }

  #ringRow(row: number): void {
    this.#menuRow = row;
    this.#body.invalidateDisplay();
  }

  get #viewport(): Rect {
    return this.#scrollView.convertRectTo(this.#scrollView.viewport, this);
  }

  #slotAt(point: Point): number {
    return this.#grid.rows.slotAt(this.#body.convertPointFrom(point, this).y);
  }

  #click(event: PralineMouseEvent): void {
    const point = event.locationIn(this);
    if (!this.isEnabled || !rectContains(this.#viewport, point)) return;
    const row = this.rowAt(point);
    const wasSelected = row === this.#selectedRow;
    this.#isSelecting = row >= 0;
    this.selectedRow = row;
    if (row >= 0 && wasSelected && event.clickCount === 2) this.sendAction();
  }

  #choose(row: number): void {
    if (!this.isEnabled) return;
    this.selectedRow = row;
    this.scrollRowToVisible(row);
  }
}
