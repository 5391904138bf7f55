import {
  aBoolean,
  aCount,
  aPoint,
  aPositive,
  anInteger,
  arrayOf,
  aString,
  invalidValue,
  oneOf,
} from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { centerOf, type Point, type Rect } from '../../core/geometry.js';
import { IndexSet, someIndices } from '../../core/index-set.js';
import { LATE_OPTIONS } from '../../core/internal-keys.js';
import type { PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import type { MenuContext } from '../../view/interaction/menu-model.js';
import {
  someCells,
  someChanges,
  type CellAddress,
  type ColumnChanges,
  type TableDelegate,
  type TableNotifications,
} from './column-view-options.js';
import type { ColumnState } from './columns/column-set.js';
import { aSortOrder, type ColumnSort } from './columns/column-sorting.js';
import type { TableState } from './columns/saved-state.js';
import { someColumns, type TableColumn } from './columns/table-column.js';
import { ADOPT_SHAPE, ITEM_PARTS, PRESENTER, TABLE_PARTS } from './internal-keys.js';
import { ItemsView } from './items-view.js';
import { createTableParts, type TableParts } from './table-parts.js';
import { TablePresenter } from './table-presenter.js';

/** What tables and outlines have in common: rows of cells under a header. Its cost follows the cells that show. */
export abstract class ColumnView<Item> extends ItemsView<Item> {
  declare readonly notifications: TableNotifications<Item>;

  declare columns: readonly TableColumn<Item>[];
  /** 24 by default. What a row's cells draw is cut off at its edges. */
  declare rowHeight: number;
  declare showsHeader: boolean;
  /** Whether every other row is tinted. */
  declare showsStripes: boolean;
  declare showsGridLines: boolean;
  /** What the user can select: `'single'`, the default, and `'multiple'` are rows. */
  declare selectionMode: 'none' | 'single' | 'multiple' | 'cells';
  /** Whether the user can resize, move, hide and freeze columns. */
  declare allowsColumnChanges: boolean;
  /** Whether rows slide and fade as they come, go and move. */
  declare animatesChanges: boolean;
  declare delegate: TableDelegate<Item> | null;

  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = [
    'bounds',
    'sortOrder',
    'savedState',
    'selectedItems',
    'selectedRows',
    'selectedRow',
    'selectedColumns',
    'scrollOffset',
  ];

  /** @internal */
  protected readonly [TABLE_PARTS]: TableParts<Item> = createTableParts<Item>(
    this,
    this[ITEM_PARTS],
    {
      didEdit: (edits) => this.emit('edit', edits),
      didSort: (order) => this.emit('sortChange', order),
      didChangeColumns: () => this.emit('columnChange', undefined),
      didSave: () => this.didChange('savedState'),
    },
  );
  /** @internal */
  protected override readonly [PRESENTER]: TablePresenter<Item> = new TablePresenter<Item>({
    owner: this,
    shared: this[ITEM_PARTS],
    parts: this[TABLE_PARTS],
    didSelect: (lead) => this.emit('selectionChange', lead),
    didChangeRows: () => this.didChange('rowCount'),
  });

  static {
    const flag = (initial: boolean) => ({ initial, check: aBoolean, affects: 'layout' }) as const;
    defineProperties<ColumnView<unknown>>(this, {
      columns: {
        initial: Object.freeze([]),
        check: someColumns,
        didChange(table) {
          table.invalidateDisplay();
          table[TABLE_PARTS].tools.adoptColumns();
        },
      },
      rowHeight: {
        initial: 24,
        check: aPositive,
        didChange(table) {
          table[TABLE_PARTS].updates.cellsDidChange();
          table[TABLE_PARTS].viewport.geometry.rowHeight = table.rowHeight;
        },
      },
      showsHeader: flag(true),
      showsStripes: flag(true),
      showsGridLines: flag(false),
      allowsColumnChanges: flag(true),
      animatesChanges: flag(true),
      selectionMode: {
        initial: 'single',
        check: oneOf('none', 'single', 'multiple', 'cells'),
        affects: 'layout',
      },
    });
  }

  constructor() {
    super();
    const { body, header } = this[TABLE_PARTS];
    Object.assign(this[ITEM_PARTS].scrollView, { axes: 'both', documentView: body });
    this.addSubview(header);
  }

  /** Section headers count as rows. */
  get rowCount(): number {
    return this[ITEM_PARTS].tree.count;
  }

  /** The selected row that the keys act on, or -1 for none. Setting it selects only that row, and does not scroll. */
  get selectedRow(): number {
    return this[ITEM_PARTS].selection.lead;
  }

  set selectedRow(row: number) {
    const what = (): string => `${this}.selectedRow`;
    if (anInteger(row, what) < -1 || row >= this.rowCount)
      throw invalidValue(what(), `-1 or a row below ${this.rowCount}`, row);
    this[ITEM_PARTS].selection.set(new IndexSet(row < 0 ? [] : [row]));
  }

  get selectedRows(): IndexSet {
    return this[ITEM_PARTS].selection.rows;
  }

  set selectedRows(rows: Iterable<number>) {
    const set = someIndices(rows, () => `${this}.selectedRows`);
    if (set.last >= this.rowCount)
      throw invalidValue(`Each of ${this}.selectedRows`, `a row below ${this.rowCount}`, set.last);
    this[ITEM_PARTS].selection.set(set);
  }

  /** The ids of the columns in which the selected rows' cells are selected. Setting it selects from the first given to the last. */
  get selectedColumns(): readonly string[] {
    return this[TABLE_PARTS].cellCursor.ids;
  }

  set selectedColumns(ids: readonly string[]) {
    const { columnSet, cellCursor } = this[TABLE_PARTS];
    const indices = arrayOf(aString)(ids, () => `${this}.selectedColumns`).map((id) =>
      columnSet.requireIndexOf(id, this),
    );
    cellCursor.set(indices.at(0) ?? 0, indices.at(-1) ?? 0);
  }

  /** The keys that the rows are sorted by, the chief one first. A controller is sorted by setting it. */
  get sortOrder(): readonly ColumnSort[] {
    return this[TABLE_PARTS].sorting.order;
  }

  set sortOrder(order: readonly ColumnSort[]) {
    const { columnSet, tools } = this[TABLE_PARTS];
    const checked = aSortOrder(order, () => `${this}.sortOrder`);
    for (const { column } of checked) columnSet.require(column, this);
    tools.sort(checked);
  }

  /** Every column as it is now, in the user's order. */
  get columnStates(): readonly ColumnState[] {
    return this[TABLE_PARTS].columnSet.states;
  }

  /** Bind it to a user default to keep it. Null is the program's own arrangement. State that cannot be used gives a warning. */
  get savedState(): TableState | null {
    return this[TABLE_PARTS].tools.saved;
  }

  set savedState(state: TableState | null) {
    this[TABLE_PARTS].tools.restore(state);
    this.didChange('savedState');
  }

  get isEditing(): boolean {
    return this[TABLE_PARTS].editor.isEditing;
  }

  /** Changes a column as the user could. */
  updateColumn(id: string, changes: ColumnChanges): void {
    const { columnSet, tools } = this[TABLE_PARTS];
    const column = columnSet.require(id, this);
    const { index, ...rest } = someChanges(changes, () => `The changes for ${this}.updateColumn`);
    if (Object.keys(rest).length > 0) tools.update(column, rest);
    if (index !== undefined) tools.move(column, index);
  }

  /** Makes columns as wide as their titles, the cells that show and a sample of the rest. Without ids it fits all. */
  fitColumns(...ids: string[]): void {
    const { tools, columnSet } = this[TABLE_PARTS];
    this.layoutIfNeeded();
    tools.fit(ids.length > 0 ? ids.map((id) => columnSet.require(id, this)) : columnSet.shown);
  }

  /** Opens the menu that a right click on a title gives, by default for the column that the keys are on. */
  openColumnMenu(id?: string): void {
    const { cellCursor, columnSet, viewport, header } = this[TABLE_PARTS];
    const index = id === undefined ? cellCursor.index : columnSet.requireIndexOf(id, this);
    viewport.revealColumn(index);
    if (index < columnSet.shown.length) header.openMenu(index);
  }

  /** Undefined for a section header, and for a row that has not come or is not there. */
  itemAt(row: number): Item | undefined {
    return this[ITEM_PARTS].tree.itemAt(aCount(row, () => `The argument of ${this}.itemAt`));
  }

  /** -1 for an item that has no row. */
  rowOf(item: Item): number {
    return this[ITEM_PARTS].tree.rowOf(item, this[TABLE_PARTS].viewport.shownRows.start);
  }

  /** Where a row now shows, in this view's coordinates. It may lie outside the bounds. */
  rectOfRow(row: number): Rect {
    const { body, viewport } = this[TABLE_PARTS];
    anInteger(row, () => `The argument of ${this}.rectOfRow`);
    this.layoutIfNeeded();
    const { x, width } = this[ITEM_PARTS].viewportRect();
    return { ...body.convertRectTo(viewport.stripOf(row), this), x, width };
  }

  rectOfCell(row: number, column: string): Rect {
    const { body, viewport, columnSet } = this[TABLE_PARTS];
    const strip = this.rectOfRow(row);
    const { x, width } = body.convertRectTo(
      viewport.spans.cellRect(columnSet.requireIndexOf(column, this), viewport.visibleRect),
      this,
    );
    return { ...strip, x, width };
  }

  /** The row that shows at a point in this view's coordinates, or -1. */
  rowAt(point: Point): number {
    const { pointer, body } = this[TABLE_PARTS];
    this.layoutIfNeeded();
    return pointer.rowAt(body.convertPointFrom(point, this));
  }

  /** The id of the column there, or null. */
  columnAt(point: Point): string | null {
    const { body, viewport, columnSet } = this[TABLE_PARTS];
    const { x } = body.convertPointFrom(
      aPoint(point, () => `The argument of ${this}.columnAt`),
      this,
    );
    const { visibleRect } = viewport;
    return x < visibleRect.x || x >= visibleRect.x + visibleRect.width
      ? null
      : (columnSet.shown.at(viewport.spans.indexAt(x))?.id ?? null);
  }

  scrollRowToVisible(row: number): void {
    this[TABLE_PARTS].viewport.revealRow(
      aCount(row, () => `The argument of ${this}.scrollRowToVisible`),
    );
  }

  scrollColumnToVisible(id: string): void {
    const { viewport, columnSet } = this[TABLE_PARTS];
    viewport.revealColumn(columnSet.requireIndexOf(id, this));
  }

  /** Opens a cell for typing. Without a column it takes the row's first that can be. Returns whether it did. */
  editCell(row: number, column?: string): boolean {
    const { editor, columnSet } = this[TABLE_PARTS];
    aCount(row, () => `The row of ${this}.editCell`);
    this.layoutIfNeeded();
    return editor.begin(row, column === undefined ? undefined : columnSet.require(column, this));
  }

  /** Writes any edit that is open. Returns false if it is refused, and stays open. */
  commitEditing(): boolean {
    return this[TABLE_PARTS].editor.finish();
  }

  cancelEditing(): void {
    this[TABLE_PARTS].editor.cancel();
  }

  override selectAll(): void {
    this[TABLE_PARTS].cellCursor.widen();
    super.selectAll();
  }

  override reloadData(): void {
    super.reloadData();
    this[TABLE_PARTS].updates.itemsDidReload();
  }

  /**
   * Reads some cells again, after a change to them that could not be seen, and redraws no others.
   * Rows keep their order and their heights. Cells that are out of sight cost nothing.
   */
  reloadCells(cells: readonly CellAddress[]): void {
    const { columnSet, updates } = this[TABLE_PARTS];
    const { rowCount } = this;
    const what = (): string => `The argument of ${this}.reloadCells`;
    const checked = someCells(cells, what);
    for (const { row, column } of checked) {
      if (row >= rowCount)
        throw invalidValue(`Each row of ${this}.reloadCells`, `below ${rowCount}`, row);
      if (column !== undefined) columnSet.require(column, this);
    }
    for (const { row, column } of checked) updates.cellDidChange(row, column);
  }

  override layoutSubviews(): void {
    this[PRESENTER].divideRoom();
    super.layoutSubviews();
    this[PRESENTER].layOut();
  }

  override draw(): void {
    if (this.columns.length === 0)
      this[ITEM_PARTS].notices.warn(
        'has no columns, so it shows no cells. Give it some in `columns`.',
      );
  }

  override semantics(): Semantics {
    return this[TABLE_PARTS].describe();
  }

  override menuContext(point: Point | null): Partial<MenuContext> {
    const context = super.menuContext(point);
    const active =
      this.selectionMode === 'cells' ? this[TABLE_PARTS].cellCursor.column?.id : undefined;
    const column = point ? (this.columnAt(point) ?? undefined) : active;
    if (context.row === undefined || column === undefined) return context;
    return { ...context, column, point: centerOf(this.rectOfCell(context.row, column)) };
  }

  override focusRing(isKeyboardInUse: boolean): Rect | null {
    return this[TABLE_PARTS].headerFocus.isInHeader ? null : super.focusRing(isKeyboardInUse);
  }

  override didResignFirstResponder(): void {
    super.didResignFirstResponder();
    this[TABLE_PARTS].headerFocus.leave();
  }

  override mouseDown(event: PralineMouseEvent): void {
    if (event.pointerType !== 'touch') this[TABLE_PARTS].pointer.press(event);
  }

  override mouseDragged(event: PralineMouseEvent): void {
    if (event.pointerType === 'touch') super.mouseDragged(event);
    else this[TABLE_PARTS].pointer.drag(event);
  }

  /** A finger selects as it lifts, since until then it may be scrolling. */
  override mouseUp(event: PralineMouseEvent): void {
    const { pointer } = this[TABLE_PARTS];
    if (event.pointerType === 'touch' && !event.isCancelled) pointer.press(event);
    pointer.release(event);
  }

  override keyDown(event: PralineKeyEvent): void {
    const { editor, keys } = this[TABLE_PARTS];
    if (!this.isFirstResponder || (editor.finish() && !keys.take(event))) super.keyDown(event);
  }

  /** @internal */
  protected override [ADOPT_SHAPE](): void {
    const { updates, tools } = this[TABLE_PARTS];
    updates.itemsDidReload();
    tools.keepSort(() => super[ADOPT_SHAPE]());
  }
}
